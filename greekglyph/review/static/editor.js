// The box in which a word or a line is retyped.
//
// It lies unseen over the current word, with that word selected and with the focus. So whatever is
// typed, by whichever keys, replaces the word, and the box opens. Nothing here writes to a file.

import { find } from "./dom.js";
import { Field } from "./field.js";

export const input = find("#editor");
export const field = new Field(input, true);

/** While the box is open: the text that it opened on, and the words, if not the current one. */
let opened = null;
let shown = { key: "", text: "" };

export const isOpen = () => opened !== null;
export const isChanged = () => isOpen() && input.value !== opened.original;
export const range = () => opened?.range;

// Unlike `select`, this leaves the focus where it is.
const selectAll = () => input.setSelectionRange(0, input.value.length);

field.addEventListener("change", () => (opened ??= { original: shown.text }));

/** Makes ready for typing over a word, which `key` tells from all others. */
export function lieOver(key, text, isGreek) {
  if (isOpen()) return;
  if (key !== shown.key) field.isBeta = isGreek;
  shown = { key, text };
  field.reset(text);
  selectAll();
}

/** `range` is the words from `start` to `stop`, whose text is `original`. */
export function open(range, original, text = original, selection = [text.length, text.length]) {
  opened = { range, original };
  field.reset(text);
  input.setSelectionRange(...selection.map((at) => Math.min(at, text.length)));
}

export function close() {
  opened = null;
  input.classList.remove("open");
  selectAll();
}

/**
 * Closes the box while `save` stores its text, so that the next keys begin the next word. If that
 * fails, the text comes back, before whatever was typed meanwhile.
 */
export async function handOver(save) {
  const [was, text] = [opened, input.value];
  close();
  try {
    return await save(text);
  } catch (error) {
    if (was) open(was.range, was.original, isChanged() ? `${text} ${input.value}` : text);
    throw error;
  }
}
