// A line that the engine missed. It is listed before it is in the file, so that it is typed under
// its picture and in the same box as any other.

import { question } from "./dialogs.js";
import { make } from "./dom.js";
import * as editor from "./editor.js";
import { currentRow, goTo, inOrder, rearrange, textOf } from "./lines.js";
import { say, state, warn } from "./session.js";

/** What the server shows around a line, in its heights. */
const MARGIN = 0.15;
/** How far an arrow moves or stretches the box, in its heights. */
const NUDGES = {
  ArrowLeft: [-0.5, 0],
  ArrowRight: [0.5, 0],
  ArrowUp: [0, -0.2],
  ArrowDown: [0, 0.2],
};
const LEAST_SIDE = 8;

export const isOpen = () => Boolean(currentRow()?.isNew);
const within = (value, least, most) => Math.min(Math.max(value, least), most);

/** Lists it after the current line, or gives it another box. */
export function show(corners) {
  const box = corners.map(Math.round);
  const [x0, y0, x1, y1] = box;
  const margin = MARGIN * (y1 - y0);
  const picture = {
    address: `/api/pages/${state.page}/box.png?box=${box}`,
    box: [x0 - 2 * margin, y0 - margin, x1 + 2 * margin, y1 + margin],
    pitch: state.rows.find((row) => row.picture && !row.isNew)?.picture.pitch ?? (y1 - y0) / 3,
  };
  const row = {
    isNew: true,
    page: state.page,
    id: "new line",
    region: currentRow()?.region,
    box,
    words: [],
  };
  const at = isOpen() || !state.rows.length ? state.row : state.row + 1;
  state.rows.splice(at, isOpen() ? 1 : 0, {
    ...row,
    picture: state.sheet.hasImage ? picture : null,
  });
  goTo(at);
  if (!editor.isOpen()) editor.open({ start: 0, stop: 0 }, "");
}

export function drop() {
  if (!isOpen()) return;
  state.rows.splice(state.row, 1);
  goTo(state.row - 1);
}

export async function save() {
  if (!editor.input.value.trim()) return warn("Type the line first");
  const { page, box } = currentRow();
  const { version } = state.sheet;
  const twin = state.rows.find((row) => row.box && !row.isNew && shareCovered(box, row.box) > 0.6);
  if (twin) {
    const answers = { "": "Move the box first", add: "Add it there" };
    const text = make("p.reading", textOf(twin.words));
    if (!(await question(`Line ${twin.line + 1} is in that place already`, [text], answers, "")))
      return;
  }
  await editor.handOver((text) =>
    rearrange("line", { page, version, box, text }, { name: "line added" }),
  );
}

function shareCovered(box, other) {
  const [across, down] = [0, 1].map((axis) => {
    const shared = Math.min(box[axis + 2], other[axis + 2]) - Math.max(box[axis], other[axis]);
    return Math.max(shared, 0) / (box[axis + 2] - box[axis]);
  });
  return across * down;
}

/** The box, moved or stretched by some of its own heights, and kept on the page. */
function nudged([x0, y0, x1, y1], { by, stretches = false }) {
  const [across, down] = [
    [x0, x1],
    [y0, y1],
  ].map(([start, stop], axis) => {
    const [step, room] = [by[axis] * (y1 - y0), state.sheet.size[axis]];
    const length = within(stop - start + (stretches ? step : 0), LEAST_SIDE, room);
    const from = within(start + (stretches ? 0 : step), 0, room - length);
    return [from, from + length];
  });
  return [across[0], down[0], across[1], down[1]];
}

function begin() {
  const [width, height] = state.sheet.size;
  const above = currentRow()?.box ?? [0.1 * width, 0.05 * height, 0.9 * width, 0.08 * height];
  show(nudged(above, { by: [0, 1] }));
  editor.field.isBeta = true;
  say("Drag a box around the line on the page, or use the arrows and Shift. Then type.");
}

export const commands = {
  addLine: { isOffered: () => inOrder() && state.sheet.size, run: begin },
  nudge: { keepsTyping: true, repeats: true, run: (how) => show(nudged(currentRow().box, how)) },
  placeLine: { keepsTyping: true, isOffered: isOpen, run: show },
};

/** The arrows move the box until there is text for them to move in. */
export function commandOf({ key, shiftKey }) {
  if (NUDGES[key] && !editor.input.value)
    return ["nudge", { by: NUDGES[key], stretches: shiftKey }];
}
