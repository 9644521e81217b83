// Drawing the lines: each word under its own stretch of the picture. Lengths are in ems.

import { find, giving, isWithin, make, redraw } from "./dom.js";
import * as editor from "./editor.js";
import { DOUBTFUL, VERY_DOUBTFUL, currentRow, inOrder, savedIndex } from "./lines.js";
import { citationOf } from "./numbers.js";
import { crop, frameFor, hasLoaded } from "./pictures.js";
import { book, state } from "./session.js";
import { measure, typeset } from "./typesetting.js";

const pane = find("#list");
const list = find("#rows");

// A row's element outlives a redrawing, so that its picture is not fetched again.
let drawn = new Map();
let lastCursor = "";

export function draw() {
  const room = list.clientWidth - 64;
  const former = drawn;
  drawn = new Map();
  const elements = state.rows.map((row, index) => {
    const setting = typeset(row, room);
    const key = JSON.stringify([
      state.view,
      index,
      row.page,
      row.line,
      row.picture?.address,
      savedIndex(index),
      setting.parts.length,
    ]);
    const element = former.get(key) ?? frame(row, index, setting.parts.length);
    drawn.set(key, element);
    fill(element, row, index, setting);
    return element;
  });
  if (
    elements.length !== list.children.length ||
    elements.some((each, at) => each !== list.children[at])
  ) {
    list.replaceChildren(...elements);
  }
  // Only a move of the cursor scrolls, so that the list stays where the proofreader has put it.
  const cursor = JSON.stringify([
    state.view,
    state.query,
    currentRow()?.page,
    state.row,
    state.word,
  ]);
  if (cursor !== lastCursor) reveal();
  lastCursor = cursor;
  placeEditor();
}

const currentElement = () => list.children[state.row];
export const reveal = () => currentElement()?.scrollIntoView({ block: "nearest" });
export const isInSight = () =>
  !currentElement() || (isWithin(pane, currentElement()) && hasLoaded(currentElement()));

function frame(row, index, parts) {
  const element = make(
    "section.row",
    !inOrder() && make("div.source", book.pages[row.page]),
    make("span.number", row.isNew ? "new" : `${row.line + 1}`),
    make("span.cited"),
    ...Array.from({ length: parts }, () =>
      make("div.part", frameFor(row.picture), make("div.spots"), make("div.text")),
    ),
  );
  return row.isNew ? element : giving("point", { row: savedIndex(index) }, element);
}

function fill(element, row, index, { size, width, inks, lefts, parts }) {
  const isCurrent = index === state.row;
  const chosen = isCurrent ? state.word : row.focus;
  element.style.fontSize = `${size}px`;
  element.querySelector(".cited").textContent = citationOf(row);
  element.classList.toggle("current", isCurrent);
  element.classList.toggle(
    "done",
    row.words.length > 0 && row.words.every((word) => word.confirmed),
  );
  element.classList.toggle(
    "opens-region",
    inOrder() && index > 0 && row.region !== state.rows[index - 1].region,
  );
  element.querySelectorAll(".part").forEach((part, at) => {
    const { start, stop, left, right } = parts[at];
    const [picture, spots, text] = part.children;
    const own = row.words.slice(start, stop).map((word, place) => [word, start + place]);
    const placed = (word, from, each) => {
      each.style.left = `${from - left}em`;
      each.classList.toggle("current", word === chosen);
      return each;
    };
    const look = [own, parts[at], width, chosen];
    redraw(text, look, () =>
      own.flatMap(([word, place]) => [
        giving(
          "point",
          { row: savedIndex(index), word: place },
          placed(place, lefts[place], wordSpan(word)),
        ),
        " ",
      ]),
    );
    picture.hidden = spots.hidden = at > 0 && right <= left;
    if (!row.picture || picture.hidden) return;
    crop(picture, row.picture, width, left, right);
    redraw(spots, look, () =>
      own.map(([, place]) => {
        const spot = giving(
          "point",
          { row: savedIndex(index), word: place, isPicture: true },
          make("div.spot"),
        );
        spot.style.width = `${inks[place][1] - inks[place][0]}em`;
        return placed(place, inks[place][0], spot);
      }),
    );
  });
}

function wordSpan(word) {
  const span = make("span.word", word.text);
  span.classList.toggle("confirmed", word.confirmed);
  if (!word.confirmed) {
    span.classList.toggle("changed", word.engine !== null);
    span.classList.toggle("doubtful", word.doubt >= DOUBTFUL);
    span.classList.toggle("very", word.doubt >= VERY_DOUBTFUL);
  }
  if (word.engine) span.title = `The engine read ${word.engine.text}`;
  return span;
}

/** The box is never moved in the tree, which would cost it the focus and a half-typed letter. */
export function placeEditor() {
  const { input } = editor;
  const row = currentElement();
  input.hidden = !row;
  if (!row) return;
  const { start, stop } = editor.range() ?? { start: state.word, stop: state.word + 1 };
  const covered = [...row.querySelectorAll(".word")].slice(start, stop);
  const strip = covered[0]?.parentElement ?? row.querySelector(".text");
  const boxes = covered
    .filter((word) => word.parentElement === strip)
    .map((word) => word.getBoundingClientRect());
  const [origin, whole] = [list.getBoundingClientRect(), strip.getBoundingClientRect()];
  const [left, right] = boxes.length
    ? [boxes[0].left, boxes.at(-1).right]
    : [whole.left, whole.right];
  const ems = measure(input.value) + 0.6;
  const size = Math.max(14, Math.min(Number.parseFloat(row.style.fontSize), whole.width / ems));
  const width = Math.min(Math.max(right - left + 8, ems * size), whole.width + 8);
  const sides = {
    left: Math.min(left, whole.right + 8 - width) - origin.left - 4,
    top: whole.top - origin.top,
    height: whole.height,
  };
  for (const [name, pixels] of Object.entries({ ...sides, width, fontSize: size }))
    input.style[name] = `${pixels}px`;
  input.classList.toggle("open", editor.isOpen());
}
