// The whole page beside its lines, with its regions and their order drawn on it.

import { find, make } from "./dom.js";
import * as lines from "./lines.js";
import { ask, saveStep, say, state } from "./session.js";

const ZOOMS = [1, 1.5, 2.25, 3.5, 5];
const pane = find("#sheet");
const scan = find("#scan");
const types = find("#region-type");
let layout = { regions: [] };
let shown = "";
let zoom = 0;
let isAdding = false;

const region = () => layout.regions.find((each) => each.lines.some(({ line }) => line === state.row));

function box(description, [x0, y0, x1, y1], ...children) {
  const [width, height] = layout.size;
  const element = make(description, ...children);
  const sides = { left: x0 / width, top: y0 / height, width: (x1 - x0) / width, height: (y1 - y0) / height };
  for (const [side, share] of Object.entries(sides)) element.style[side] = `${100 * share}%`;
  return element;
}

/** Fetches the regions again only when the page or its file has changed. */
export async function refresh() {
  pane.hidden = state.view !== "order" || state.isSheetHidden === true;
  const wanted = `${state.page} ${state.rows[0]?.version}`;
  if (pane.hidden || wanted === shown) return;
  layout = await ask(`layout/${state.page}`).catch(() => ({ regions: [] }));
  shown = wanted;
  scan.hidden = !layout.size;
  const picture = find("#scan img");
  if (layout.size) scan.style.aspectRatio = layout.size.join(" / ");
  if (picture.dataset.page !== `${state.page}`) {
    picture.dataset.page = state.page;
    picture.hidden = !layout.hasImage;
    if (layout.hasImage) picture.src = `/api/pages/${state.page}.jpg`;
  }
}

export function draw() {
  if (pane.hidden) return;
  scan.style.width = `${100 * ZOOMS[zoom]}%`;
  scan.classList.toggle("adding", isAdding);
  const current = region();
  const names = [...new Set([current?.type ?? "", ...(layout.types ?? [])])];
  types.replaceChildren(...names.map((name) => new Option(name || "no type", name)));
  types.disabled = !current;
  const marks = (layout.size ? layout.regions : []).flatMap((each) => {
    if (!each.box) return [];
    const frame = box("div.region", each.box, make("span", `${each.number + 1} ${each.type}`));
    frame.classList.toggle("current", each === current);
    const rows = each.lines.filter((row) => row.box).map((row) => {
      const mark = box("div.outline", row.box);
      mark.dataset.row = row.line;
      mark.classList.toggle("current", row.line === state.row);
      return mark;
    });
    return [frame, ...rows];
  });
  find("#marks").replaceChildren(...marks);
  if (!isAdding) find("#marks .outline.current")?.scrollIntoView({ block: "nearest" });
}

/** `firstLine` gives the line for the cursor, from the regions as they are afterwards. */
async function change(kind, number, value, firstLine, place = []) {
  const { page, row } = state;
  await saveStep("layout", { page, version: layout.version, kind, number, value: `${value}`, box: place });
  await lines.openPage(page);
  await refresh();
  lines.point({ row: firstLine?.() ?? row });
}

function move(by) {
  const from = region()?.number;
  const moved = () => layout.regions.find((each) => each.number === from + by)?.lines[0].line;
  if (!layout.regions.some((each) => each.number === from + by)) return say("It can go no further");
  return change("move", from, from + by, moved);
}

export const keys = {
  w: () => (state.isSheetHidden = !state.isSheetHidden),
  "+": () => (zoom = Math.min(zoom + 1, ZOOMS.length - 1)),
  "-": () => (zoom = Math.max(zoom - 1, 0)),
  "[": () => move(-1),
  "]": () => move(1),
  t: () => types.focus(),
  i: () => say((isAdding = !isAdding) ? "Drag a box around the missed line" : ""),
  k: () => state.rows.length && change("remove", state.row, ""),
};

/** `act` queues an action behind those of the keys. */
export function listen(act) {
  types.addEventListener("change", () => {
    const type = types.value;
    types.blur();
    if (type) act(() => change("type", region().number, type));
  });
  const onPage = ({ clientX, clientY }) => {
    const { left, top, width, height } = scan.getBoundingClientRect();
    const shares = [(clientX - left) / width, (clientY - top) / height];
    return shares.map((share, axis) => Math.min(Math.max(share, 0), 1) * layout.size[axis]);
  };
  scan.addEventListener("pointerdown", (down) => {
    if (!isAdding) return;
    down.preventDefault();
    scan.setPointerCapture(down.pointerId);
    const [x, y] = onPage(down);
    const dragged = (event) => {
      const [toX, toY] = onPage(event);
      return [Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY)];
    };
    scan.onpointermove = (event) => find("#drag").replaceChildren(box("div.outline.current", dragged(event)));
    scan.onpointerup = (event) => {
      scan.onpointermove = scan.onpointerup = null;
      isAdding = false;
      askForText(dragged(event), act);
    };
  });
}

function askForText(place, act) {
  const [dialog, input] = [find("#new-line"), find("#new-line input")];
  input.value = dialog.returnValue = "";
  dialog.onclose = () => {
    find("#drag").replaceChildren();
    const isThere = ({ box }) => box && Math.abs(box[1] - place[1]) < 2 && Math.abs(box[0] - place[0]) < 2;
    const added = () => layout.regions.flatMap((each) => each.lines).find(isThere)?.line;
    act(() => dialog.returnValue === "add" && change("add", 0, input.value, added, place));
  };
  dialog.showModal();
}
