// A text box that takes Beta Code.
//
// The browser makes each edit itself, and the new text is rewritten afterwards. So dead keys,
// AltGr, other layouts and input methods all work as they do in any box.

import { goesOn, typeBeta, withFittingSigma } from "./betacode.js";

const TYPED = ["insertText", "insertCompositionText", "insertFromComposition"];

export class Field extends EventTarget {
  /** The one that last had the focus. */
  static active = null;

  #before = null;
  #history = [];
  /** The place of a sigma whose form was chosen, and which the next key leaves alone. */
  #chosenSigma = -1;

  /** It sends `change` after each edit, and its input sends `script` when `isBeta` is switched. */
  constructor(input, isBeta = false) {
    super();
    Object.assign(this, { input, isBeta });
    input.field = this;
    input.addEventListener("focus", () => (Field.active = this));
    input.addEventListener("compositionstart", () => this.#begin("insertCompositionText"));
    input.addEventListener("beforeinput", ({ inputType, isComposing }) => {
      if (!isComposing) this.#begin(inputType);
    });
    input.addEventListener("input", ({ isComposing }) =>
      isComposing ? this.#changed() : this.#end(),
    );
    input.addEventListener("compositionend", () => this.#end());
  }

  /** Text from the program, which cannot be undone. */
  reset(value) {
    this.input.value = value;
    [this.#history, this.#chosenSigma] = [[], -1];
  }

  switchScript() {
    this.isBeta = !this.isBeta;
    this.input.dispatchEvent(new Event("script", { bubbles: true }));
  }

  /** As if the text were typed, or with none, as if Backspace were pressed. */
  type(text) {
    const { input } = this;
    this.#begin("insertText");
    const { selectionStart: start, selectionEnd: end } = input;
    input.setRangeText(text, text || start < end ? start : Math.max(start - 1, 0), end, "end");
    this.#end();
  }

  /** The browser's own undo loses track when a text is rewritten. */
  undo() {
    const last = this.#history.pop();
    if (!last) return;
    this.input.value = last.value;
    this.input.setSelectionRange(last.start, last.end);
    this.#chosenSigma = -1;
    this.#changed();
  }

  #begin(kind) {
    const { value, selectionStart: start, selectionEnd: end } = this.input;
    this.#before = { value, start, end, kind };
  }

  #end() {
    const before = this.#before;
    this.#before = null;
    if (before && before.value !== this.input.value) this.#history.push(before);
    if (before && this.isBeta) this.#rewrite(before);
    this.#changed();
  }

  #rewrite({ value: old, start, kind }) {
    const { value, selectionEnd: caret } = this.input;
    start = Math.min(start, caret);
    const [added, tail] = [value.slice(start, caret), value.slice(caret)];
    const keys = TYPED.includes(kind) ? [...added] : [];
    let head = value.slice(0, start);

    // A sigma before the edit changes only if it has come to end its word, or ceased to.
    const following = (keys.length ? typeBeta("", keys[0]) : added) + tail;
    const hasTurned = goesOn(following) !== goesOn(old.slice(start));
    if (hasTurned && this.#chosenSigma !== start - 1) head = withFittingSigma(head, following);

    if (!keys.length) head += added;
    for (const key of keys) head = typeBeta(head, key);
    const last = keys.at(-1);
    if (last === "s") head = withFittingSigma(head, tail);
    this.#chosenSigma = last === "j" || last === "ς" ? head.length - 1 : -1;
    if (head + tail === value) return;
    this.input.value = head + tail;
    this.input.setSelectionRange(head.length, head.length);
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}
