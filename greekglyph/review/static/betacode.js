// Beta Code as it is typed: each key rewrites the end of the text before the caret.

const KEYS = "abgdezhqiklmncoprsjtufxywv";
const LETTERS = "αβγδεζηθικλμνξοπρςςτυφχψωϝ";
const SIGNS = { ":": "·", "'": "’", "#": "ʹ" };

// In the order in which Unicode composes them. A mark replaces another of its own kind.
const KINDS = [
  { marks: { ")": "\u0313", "(": "\u0314" }, on: "αεηιουωρ" },
  { marks: { "+": "\u0308" }, on: "ιυ" },
  { marks: { "/": "\u0301", "\\": "\u0300", "=": "\u0342" }, on: "αεηιουω" },
  { marks: { "|": "\u0345" }, on: "αηω" },
];
const LAST_LETTER = /\p{L}\p{M}*$/u;
const CAPITAL_TO_COME = /\*([()/\\=+|]*)$/;

/** The text before the caret once `key` is typed. `after` is the text behind the caret. */
export function typeBeta(before, key, after = "") {
  const at = key.length === 1 ? KEYS.indexOf(key.toLowerCase()) : -1;
  if (at >= 0) return withLetter(before, LETTERS[at], key !== KEYS[at], after);
  // A word that is split or elided has not ended.
  if (key === "-" || key === "'") before = before.replace(/ς$/, "σ");
  if (key === " ") before = before.replace(/σ$/, "ς");
  return withMark(before, key) ?? before + (SIGNS[key] ?? key);
}

function withLetter(before, letter, shifted, after) {
  const [star = "", marks = ""] = before.match(CAPITAL_TO_COME) ?? [];
  if (shifted || star) letter = letter.toUpperCase();
  if (letter === "ς" && /^[\p{L}’-]/u.test(after)) letter = "σ";
  let text = before.slice(0, before.length - star.length).replace(/ς$/, "σ") + letter;
  for (const mark of marks) text = withMark(text, mark) ?? text;
  return text;
}

function withMark(before, key) {
  const kind = KINDS.find((each) => Object.hasOwn(each.marks, key));
  const last = before.match(LAST_LETTER)?.[0];
  if (!kind || !last) return null;
  const [letter, ...had] = last.normalize("NFD");
  if (!kind.on.includes(letter.toLowerCase())) return null;
  const again = had.includes(kind.marks[key]);
  const marks = had.filter((mark) => !Object.values(kind.marks).includes(mark));
  if (!again) marks.push(kind.marks[key]);
  const rank = (mark) => KINDS.findIndex((each) => Object.values(each.marks).includes(mark));
  marks.sort((a, b) => rank(a) - rank(b));
  const marked = (letter + marks.join("")).normalize("NFC");
  return before.slice(0, -last.length) + marked + (again ? key : "");
}
