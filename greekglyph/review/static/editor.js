// The box in which a word or a line is retyped.

import { typeBeta } from "./betacode.js";
import { find } from "./dom.js";

export const element = find("#editor");
const input = element.querySelector("input");
const script = element.querySelector("#script");
const hint = element.querySelector("#beta");
let isGreek = true;
let onSave = null;

export const isOpen = () => onSave !== null;
export const text = () => input.value;

/** `select` has the first key replace the text. The caller puts `element` in its place. */
export function open(value, select, save) {
  onSave = save;
  element.hidden = false;
  input.value = value;
  input.setSelectionRange(select ? 0 : value.length, value.length);
  setScript(/\p{sc=Greek}/u.test(value) || !/\p{sc=Latin}/u.test(value));
}

export function close() {
  onSave = null;
  element.hidden = true;
}

export function focus() {
  if (isOpen()) input.focus({ preventScroll: true });
}

/** Besides its own keys, it takes those that were typed ahead before it had opened. */
export async function press(key) {
  const [start, end] = [input.selectionStart, input.selectionEnd];
  if (key === "Enter") await onSave(input.value);
  else if (key === "Escape") close();
  else if (key === "F2") setScript(!isGreek);
  else if (key === "Backspace") input.setRangeText("", Math.max(start - (start === end), 0), end);
  else if (key === "End" || key === "ArrowRight") moveCaret(key === "End" ? Infinity : end + (start === end));
  else if (key === "Home" || key === "ArrowLeft") moveCaret(key === "Home" ? 0 : start - (start === end));
  else if (key.length === 1) type(key);
}

function moveCaret(to) {
  const at = Math.max(0, Math.min(to, input.value.length));
  input.setSelectionRange(at, at);
}

function setScript(greek) {
  isGreek = greek;
  script.firstChild.textContent = greek ? "Beta Code" : "As typed";
  hint.hidden = !greek;
}

function type(keys) {
  const after = input.value.slice(input.selectionEnd);
  let before = input.value.slice(0, input.selectionStart);
  for (const key of keys) before = isGreek ? typeBeta(before, key, after) : before + key;
  input.value = before + after;
  moveCaret(before.length);
}

// What is pasted, or composed on a Greek keyboard, is taken as it comes.
input.addEventListener("beforeinput", (event) => {
  if (isGreek && event.inputType === "insertText" && event.data && event.cancelable) {
    event.preventDefault();
    type(event.data);
  }
});
