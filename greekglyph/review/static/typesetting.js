// Where each word of a line stands under its picture. Lengths are in ems.

import { widthOf } from "./pictures.js";

const LARGEST_PIXELS = 28;
/** A line that would need smaller type than this is wrapped. */
const SMALLEST_PIXELS = 19;
const SPACE = 0.3;
/** Text is set this much looser than it needs, so that a wide word does not push all the others. */
const SLACK = 1.06;
/** Room for the word in which a line would have wrapped. */
const LONG_WORD = 6;

const ruler = Object.assign(document.createElement("canvas").getContext("2d"), {
  font: "100px Greek, serif",
});
export const measure = (text) => ruler.measureText(text).width / 100;

/**
 * Sets a row in `room` pixels. Gives the type's `size` in pixels, the picture's `width`, each
 * word's stretch of it in `inks`, the `lefts` of the words, and the `parts` into which it wraps.
 * A part has the words from `start` to `stop`, and shows the picture from `left` to `right`.
 */
export function typeset({ words, picture }, room) {
  const widths = words.map((word) => (word.ems ??= measure(word.text)));
  const needed = widths.reduce((sum, width) => sum + width + SPACE, SPACE) * SLACK;
  const longest = room / SMALLEST_PIXELS;
  // Words that do not run from left to right, as in two lines joined, cannot stand under their
  // ink. Their picture is shown whole, once.
  const isStacked = words.some((word, at) => at && word.span?.[1] < words[at - 1].span?.[0]);
  let width = picture ? widthOf(picture, isStacked ? 0 : needed) : 0;
  if (isStacked) width = Math.min(width, longest);
  const length = Math.max(width, needed);
  const inks = words.map((word) => (word.span ?? [0, 0]).map((share) => share * width));
  const lefts = spread(
    inks.map(([left]) => (isStacked ? 0 : left)),
    widths,
    length,
  );

  const count =
    length <= longest ? 1 : Math.ceil(length / Math.max(longest - LONG_WORD, LONG_WORD));
  const partOf = lefts.map((left) => Math.min(Math.floor((left * count) / length), count - 1));
  const starts = words.map((_, at) => at).filter((at) => at > 0 && partOf[at] !== partOf[at - 1]);
  const parts = [0, ...starts].map((start, at) => {
    const stop = starts[at] ?? words.length;
    if (isStacked || !picture)
      return { start, stop, left: start ? lefts[start] : 0, right: start ? 0 : width };
    const last = stop - 1;
    const left = start ? Math.min(lefts[start], inks[start][0]) - SPACE : 0;
    const right =
      stop < words.length ? Math.max(lefts[last] + widths[last], inks[last][1]) + SPACE / 2 : width;
    return { start, stop, left, right: Math.min(right, width) };
  });
  const size = parts.length > 1 ? SMALLEST_PIXELS : Math.min(LARGEST_PIXELS, room / length);
  return { size, width, inks, lefts, parts };
}

/** Words are pushed right where they would touch, and then back left where they would stick out. */
function spread(wanted, widths, length) {
  const lefts = [...wanted];
  for (let at = 1; at < lefts.length; at++) {
    lefts[at] = Math.max(lefts[at], lefts[at - 1] + widths[at - 1] + SPACE);
  }
  for (let at = lefts.length - 1; at >= 0; at--) {
    lefts[at] = Math.min(lefts[at], (lefts[at + 1] ?? length + SPACE) - SPACE - widths[at]);
  }
  return lefts;
}
