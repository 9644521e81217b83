// Keys on the screen, for typing with the mouse. They are also the chart of Beta Code.

import { typeBeta } from "./betacode.js";
import { find, make, redraw } from "./dom.js";
import { Field } from "./field.js";

const ROWS = ["abgdezhqiklmncoprsjtufxywv", ")(/\\=|+.,;:'`\"-_#[]<>!?†§¶^", "1234567890"];
const MARKS = ")(/\\=|+";

const keyboard = find("#keyboard");
const home = find("#keyboard-place");
let isShifted = false;

export function toggle() {
  keyboard.hidden = !keyboard.hidden;
  draw();
}

/** An open dialog shuts out the rest of the page, so the keys move into it. */
export function draw() {
  const place = find("dialog[open] .keyboard-place") ?? home;
  if (keyboard.parentElement !== place) place.append(keyboard);
  const isBeta = Field.active?.isBeta ?? true;
  redraw(keyboard, [isBeta, isShifted], () => {
    const rows = ROWS.map((row) => make("div", ...[...row].map((key) => letterKey(key, isBeta))));
    rows.at(-1).append(
      keyButton(["Shift"], () => (isShifted = !isShifted)),
      keyButton(["Space"], (field) => field.type(" ")),
      keyButton(["Backspace"], (field) => field.type("")),
      keyButton([isBeta ? "Latin letters" : "Greek letters"], (field) => field.switchScript()),
    );
    return rows;
  });
}

function letterKey(key, isBeta) {
  if (isShifted) key = key.toUpperCase();
  const bearer = MARKS.includes(key) ? (key === "+" ? "ι" : "α") : "";
  const face = isBeta ? typeBeta(bearer, key) : key;
  return keyButton([make("span.greek", face), make("small", face !== key && key)], (field) => {
    field.type(key);
    isShifted = false;
  });
}

function keyButton(label, press) {
  const button = Object.assign(make("button", ...label), { type: "button", tabIndex: -1 });
  button.onclick = () => {
    const field = Field.active;
    if (!field?.input.offsetParent) return;
    field.input.focus({ preventScroll: true });
    press(field);
    draw();
  };
  return button;
}

document.addEventListener("focusin", draw);
document.addEventListener("close", draw, true);
