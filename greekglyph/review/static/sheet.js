// The whole page beside its lines, with its regions, their order, and the current word.

import { find, giving, make, percent, redraw } from "./dom.js";
import { currentRow, currentWord, inOrder, savedIndex } from "./lines.js";
import { state } from "./session.js";

const ZOOMS = [1, 1.5, 2.25, 3.5, 5];
const LEAST_DRAG_PIXELS = 4;
const pane = find("#sheet");
const scan = find("#scan");
let zoom = 0;
let isWanted = true;
let lastCursor = "";

const isShown = () => inOrder() && isWanted;
const union = (boxes) =>
  [0, 1, 2, 3].map((side) => (side < 2 ? Math.min : Math.max)(...boxes.map((box) => box[side])));

function placed(element, [x0, y0, x1, y1]) {
  const [width, height] = state.sheet.size;
  const sides = {
    left: x0 / width,
    top: y0 / height,
    width: (x1 - x0) / width,
    height: (y1 - y0) / height,
  };
  for (const [side, share] of Object.entries(sides)) element.style[side] = percent(share);
  return element;
}

export function draw() {
  pane.hidden = !isShown();
  find("#show-sheet").ariaPressed = `${isShown()}`;
  if (pane.hidden) return;
  const { size, hasImage } = state.sheet;
  scan.hidden = !size;
  if (!size) return;
  Object.assign(scan.style, { width: percent(ZOOMS[zoom]), aspectRatio: size.join(" / ") });
  scan.classList.toggle("adding", Boolean(currentRow()?.isNew));
  // A new element for each page, since an old one shows the last page until the next has come.
  redraw(find("#print"), [state.page, hasImage], () => [
    hasImage &&
      Object.assign(make("img"), {
        alt: "The page as printed",
        src: `/api/pages/${state.page}.jpg`,
        draggable: false,
      }),
  ]);
  redraw(
    find("#marks"),
    [state.rows.map(({ box, region, type }) => [box, region, type]), state.row],
    marks,
  );

  const [word, mark] = [wordBox(), find("#word-mark")];
  mark.hidden = !word;
  if (word) placed(mark, word);
  const cursor = JSON.stringify([state.page, word, zoom]);
  if (word && cursor !== lastCursor) {
    const where = lastCursor.endsWith(`,${zoom}]`) ? "nearest" : "center";
    mark.scrollIntoView({ block: where, inline: where });
  }
  lastCursor = cursor;
}

/** That of the current word, or of its line if that has no words. */
function wordBox() {
  const { box, picture } = currentRow() ?? {};
  if (!currentWord()?.span) return box;
  const [left, right] = currentWord().span.map(
    (share) => picture.box[0] + share * (picture.box[2] - picture.box[0]),
  );
  return [left, box[1], right, box[3]];
}

function marks() {
  const located = state.rows.filter((row) => row.box && !row.isNew);
  const regions = [...new Set(located.map((row) => row.region))].map((region) => {
    const own = located.filter((row) => row.region === region);
    const [box, isCurrent] = [union(own.map((row) => row.box)), region === currentRow().region];
    // The type of each number in a margin would cover the text beside it.
    const hasRoom = isCurrent || box[2] - box[0] > state.sheet.size[0] / 8;
    const frame = make("div.region", make("span", `${region + 1} ${hasRoom ? own[0].type : ""}`));
    frame.classList.toggle("current", isCurrent);
    return placed(frame, box);
  });
  const outlines = located.map((row) => {
    const outline = giving(
      "point",
      { row: savedIndex(state.rows.indexOf(row)) },
      make("div.outline"),
    );
    outline.classList.toggle("current", row === currentRow());
    return placed(outline, row.box);
  });
  return [...regions, ...outlines];
}

export const commands = {
  showSheet: { keepsTyping: true, isOffered: inOrder, run: () => (isWanted = !isWanted) },
  zoom: {
    keepsTyping: true,
    repeats: true,
    isOffered: (by) => isShown() && ZOOMS[zoom + by],
    run: (by) => (zoom += by),
  },
  layoutTools: {
    keepsTyping: true,
    isOffered: inOrder,
    run: () => (isWanted = true),
    focus: () => find("#sheet button[data-command=addLine]"),
  },
};

/** `onBox` gets the box that is dragged around a new line, in the page's unit. */
export function listen(onBox) {
  const onPage = ({ clientX, clientY }) => {
    const { left, top, width, height } = scan.getBoundingClientRect();
    const shares = [(clientX - left) / width, (clientY - top) / height];
    return shares.map((share, axis) => Math.min(Math.max(share, 0), 1) * state.sheet.size[axis]);
  };
  scan.addEventListener("pointerdown", (down) => {
    if (!currentRow()?.isNew || down.button) return;
    scan.setPointerCapture(down.pointerId);
    const dragged = (event) =>
      union([onPage(down), onPage(event)].map((point) => [...point, ...point]));
    scan.onpointermove = (event) => placed(find("#word-mark"), dragged(event));
    scan.onpointerup = scan.onpointercancel = (up) => {
      scan.onpointermove = scan.onpointerup = scan.onpointercancel = null;
      const moved = Math.min(
        Math.abs(up.clientX - down.clientX),
        Math.abs(up.clientY - down.clientY),
      );
      onBox(up.type === "pointerup" && moved >= LEAST_DRAG_PIXELS ? dragged(up) : currentRow().box);
    };
  });
}
