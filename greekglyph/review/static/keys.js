// Which command a key gives. A key that prints something gives none, and only Enter saves.
//
// Commands take Alt, or Control on a Mac, where Option types letters.

export const isMac = /^(Mac|iP)/.test(navigator.platform);

const CHORDS = {
  o: ["open", "order"],
  d: ["open", "doubts"],
  c: ["open", "changes"],
  r: ["open", "replace"],
  f: ["toSearch"],
  g: ["toPages"],
  s: ["download"],
  h: ["help"],
  k: ["keyboard"],
  w: ["showSheet"],
  m: ["layoutTools"],
  t: ["setType"],
  v: ["numberLine"],
  p: ["numberPage"],
  b: ["toBreak", 1],
  i: ["addLine"],
  e: ["editWord"],
  l: ["editLine"],
  a: ["markAll", true],
  x: ["markAll", false],
  n: ["skip", 1],
  "+": ["zoom", 1],
  "=": ["zoom", 1],
  "-": ["zoom", -1],
};

/** The Latin letter on the key, or on a Greek keyboard the one in its place; else a digit or sign. */
function nameOf({ key, code }) {
  const name = /^[a-z]$/i.test(key) ? key : (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key);
  return name.toLowerCase();
}

/** The command of a key that is pressed with a modifier, or of a function key. */
export function chordOf(event) {
  const { altKey, ctrlKey, metaKey, shiftKey, code } = event;
  const name = nameOf(event);
  if (name === "f1") return ["help"];
  if (name === "f2") return ["switchScript"];
  // AltGr comes as Control and Alt on Windows, and types a character.
  if ((altKey && ctrlKey) || event.getModifierState("AltGraph")) return undefined;
  if (ctrlKey || metaKey) {
    const usual = { z: [shiftKey ? "redo" : "undo"], y: ["redo"], enter: ["confirmLine"] }[name];
    if (usual) return usual;
  }
  // Alt with the number pad types a character by its code.
  if (metaKey || !(isMac ? ctrlKey : altKey) || /^Numpad\d/.test(code)) return undefined;
  return /^\d$/.test(name) ? ["tryReading", Number(name)] : CHORDS[name];
}
