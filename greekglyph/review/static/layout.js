// Mending a page's layout: its regions, its lines, and their order.

import { choice, question } from "./dialogs.js";
import { find, giving, make, redraw } from "./dom.js";
import * as editor from "./editor.js";
import * as lines from "./lines.js";
import { currentRow, currentWord, inOrder, textOf } from "./lines.js";
import { excerpt } from "./pictures.js";
import { book, kept, saveStep, say, state } from "./session.js";

const neighbour = (by) => state.rows[state.row + by];
const regionCount = () => new Set(state.rows.map((row) => row.region)).size;
const lineName = (row) => `line ${row.line + 1}`;
const regionName = (row) => `region ${row.region + 1}`;

/** Saves a step and shows the page again, with the cursor on a line that it made, if any. */
async function step(path, sent, name, more = {}) {
  const [place, known] = [lines.place(), new Set(state.rows.map((row) => row.id))];
  await saveStep(path, sent, { name, place, ...more });
  await lines.openAt({ ...place, ...more.then });
  const made = state.rows.findIndex((row) => !known.has(row.id));
  if (made >= 0) lines.goTo(made, 0);
}

function change(kind, values, name, more) {
  const { page, version } = currentRow();
  return step("layout", { page, version, kind, arguments: values }, name, more);
}

function chooseRegion(title, verb) {
  const labels = new Map();
  for (const row of state.rows.filter((each) => each.region !== currentRow().region)) {
    if (!labels.has(row.region))
      labels.set(row.region, `${row.region + 1} ${row.type}: ${textOf(row.words)}`);
  }
  return choice(title, labels, verb);
}

async function setType(row) {
  const types = new Map(book.types.map((type) => [type, type]));
  const type = await choice(`The type of ${regionName(row)}`, types, "Set the type", row.type);
  if (type && type !== row.type)
    await change("set_type", [row.region, type], `${regionName(row)} is ${type}`);
}

async function joinRegions(row) {
  const other = await chooseRegion(`Join ${regionName(row)} with`, "Join");
  if (other !== undefined) await change("join_regions", [row.region, other], "regions joined");
}

async function transferLine(row) {
  const region = await chooseRegion(`Move ${lineName(row)} to the region`, "Move");
  if (region !== undefined)
    await change("transfer_line", [row.line, region], `line moved to region ${region + 1}`);
}

/** The other part of a line that was cut in two stands beside it, wherever it is in the order. */
async function joinLines(row) {
  const isBeside = ({ box }) =>
    box &&
    row.box &&
    2 * (Math.min(box[3], row.box[3]) - Math.max(box[1], row.box[1])) >
      Math.min(box[3] - box[1], row.box[3] - row.box[1]);
  const others = [
    ...state.rows.filter((each) => each !== row && isBeside(each)),
    neighbour(1),
    neighbour(-1),
  ].filter(Boolean);
  const labels = new Map(
    others.map((each) => [
      each,
      `${each.line + 1}${isBeside(each) ? ", beside it" : ""}: ${textOf(each.words)}`,
    ]),
  );
  const other = await choice(`Join ${lineName(row)} with the line`, labels, "Join");
  if (!other) return;
  const then = { id: undefined, line: row.line - (other.line < row.line) };
  await change("join_lines", [row.line, other.line], "lines joined", { then });
}

function splitLine(row) {
  const [x0, , x1] = row.picture?.box ?? [0, 0, 0];
  const gap = row.picture ? (row.words[state.word - 1].span[1] + currentWord().span[0]) / 2 : 0;
  return change(
    "split_line",
    [row.line, state.word, Math.round(x0 + gap * (x1 - x0))],
    `${lineName(row)} split`,
  );
}

async function removeLine(row) {
  const text = textOf(row.words);
  const content = [
    text && excerpt(row, 0, row.words.length, 22),
    make("p.reading", text || "(no text)"),
  ].filter(Boolean);
  const answers = { "": "Keep it", remove: "Remove the line" };
  if (!(await question(`Remove ${lineName(row)} from the file?`, content, answers, ""))) return;
  await change("remove_line", [row.line], `${lineName(row)} removed`, { removed: { text } });
}

/** The steps that removed a line, until it is back or the proofreader has dismissed them. */
const removals = () =>
  kept.undo.filter(
    (each) =>
      each.removed && !each.isDismissed && !kept.undo.some((later) => later.restores === each.id),
  );

export const removalCommands = {
  putBack: {
    run: async (id) => {
      const { place } = kept.undo.find((each) => each.id === id);
      await lines.openAt(place);
      await step("put-back", id, "line put back", { restores: id });
    },
  },
  dismiss: {
    keepsTyping: true,
    run: (id) => (kept.undo.find((each) => each.id === id).isDismissed = true),
  },
};

export function drawRemovals() {
  const last = kept.undo.at(-1);
  redraw(find("#removals"), [removals(), last?.id], () =>
    removals().map((each) =>
      make(
        "p",
        make(
          "span",
          `Removed from ${book.pages[each.place.page]}: `,
          make("span.greek", each.removed.text || "an empty line"),
        ),
        giving(each === last ? "undo" : "putBack", each.id, make("button", "Put it back")),
        giving("dismiss", each.id, make("button", "Dismiss")),
      ),
    ),
  );
}

/** Lists a line that is not in the file yet, to be typed under its picture like any other. */
export function showNewLine(box) {
  const [x0, y0, x1, y1] = (box = box.map(Math.round));
  const pitch = state.rows.find((row) => row.picture && !row.isNew)?.picture.pitch ?? (y1 - y0) / 3;
  const margin = 0.15 * (y1 - y0);
  const picture = {
    address: `/api/pages/${state.page}/box.png?box=${box}`,
    box: [x0 - 2 * margin, y0 - margin, x1 + 2 * margin, y1 + margin],
    pitch,
  };
  const row = {
    isNew: true,
    page: state.page,
    id: "new line",
    region: currentRow()?.region,
    box,
    words: [],
    picture: state.sheet.hasImage ? picture : null,
  };
  const replaces = Boolean(currentRow()?.isNew);
  const at = replaces || !state.rows.length ? state.row : state.row + 1;
  state.rows.splice(at, replaces ? 1 : 0, row);
  lines.goTo(at);
}

export function dropNewLine() {
  if (!currentRow()?.isNew) return;
  state.rows.splice(state.row, 1);
  lines.goTo(state.row - 1);
}

export async function saveNewLine() {
  if (!editor.input.value.trim()) return say("Type the line first", true);
  const { page, box } = currentRow();
  const sent = (text) => ({ page, version: state.sheet.version, box, text });
  await editor.handOver((text) => step("line", sent(text), "line added"));
}

/** The box of a new line, moved by some of its own heights and kept on the page. */
function nudged([x0, y0, x1, y1], [across, down, resizes]) {
  const [width, height] = state.sheet.size;
  const [dx, dy] = [across * (y1 - y0), down * (y1 - y0)];
  const size = [
    Math.min(Math.max(x1 - x0 + resizes * dx, 8), width),
    Math.min(Math.max(y1 - y0 + resizes * dy, 8), height),
  ];
  const [x, y] = [
    Math.min(Math.max(x0 + !resizes * dx, 0), width - size[0]),
    Math.min(Math.max(y0 + !resizes * dy, 0), height - size[1]),
  ];
  return [x, y, x + size[0], y + size[1]];
}

export function nudgeOf(key, resizes) {
  const by = {
    ArrowLeft: [-0.5, 0],
    ArrowRight: [0.5, 0],
    ArrowUp: [0, -0.2],
    ArrowDown: [0, 0.2],
  }[key];
  return by && ["nudge", [...by, resizes]];
}

function addLine() {
  const [width, height] = state.sheet.size;
  showNewLine(
    nudged(currentRow()?.box ?? [0.1 * width, 0.05 * height, 0.9 * width, 0.08 * height], [
      0,
      1,
      false,
    ]),
  );
  say(
    "Drag a box around the line on the page, or move this one with the arrows and Shift. Then type.",
  );
}

/** A command on the current line or its region, offered where `fits` says so. */
const onRow = (run, fits = () => true, more = {}) => ({
  ...more,
  run: (argument) => run(currentRow(), argument),
  isOffered: (argument) =>
    inOrder() && currentRow() && !currentRow().isNew && fits(currentRow(), argument),
});
const atOnce = { decides: true };

export const commands = {
  setType: onRow(setType),
  joinRegions: onRow(joinRegions, () => regionCount() > 1),
  transferLine: onRow(transferLine, () => regionCount() > 1),
  joinLines: onRow(joinLines, () => state.rows.length > 1),
  removeLine: onRow(removeLine),
  splitLine: onRow(splitLine, () => state.word > 0, atOnce),
  splitRegion: onRow(
    (row) => change("split_region", [row.line], `${regionName(row)} split`),
    (row) => neighbour(-1)?.region === row.region,
    atOnce,
  ),
  moveLine: onRow(
    (row, by) =>
      change("move_line", [row.line, row.line + by], `line moved to place ${row.line + by + 1}`, {
        then: { id: undefined, line: row.line + by },
      }),
    (row, by) => neighbour(by)?.region === row.region,
    atOnce,
  ),
  moveRegion: onRow(
    (row, by) =>
      change(
        "move_region",
        [row.region, row.region + by],
        `region moved to place ${row.region + by + 1}`,
      ),
    (row, by) => state.rows.some((each) => each.region === row.region + by),
    atOnce,
  ),
  addLine: { isOffered: () => inOrder() && state.sheet.size, run: addLine },
  nudge: {
    keepsTyping: true,
    repeats: true,
    run: (by) => showNewLine(nudged(currentRow().box, by)),
  },
  placeLine: { keepsTyping: true, isOffered: () => currentRow()?.isNew, run: showNewLine },
};
