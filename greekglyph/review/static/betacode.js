// Beta Code as it is typed: each key rewrites the end of the text before the caret.

const KEYS = "abgdezhqiklmncoprstufxywvj";
const LETTERS = "αβγδεζηθικλμνξοπρστυφχψωϝς";
const SIGNS = { ":": "·", "'": "’", "`": "‘", "#": "ʹ", _: "—" };
const PAIRS = { "<<": "«", ">>": "»" };
[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].forEach((raised, digit) => (PAIRS[`^${digit}`] = raised));

// In the order in which Unicode composes them. A mark replaces another of its own kind.
const KINDS = [
  { marks: { ")": "\u0313", "(": "\u0314" }, on: "αεηιουωρ" },
  { marks: { "+": "\u0308" }, on: "ιυ" },
  { marks: { "/": "\u0301", "\\": "\u0300", "=": "\u0342" }, on: "αεηιουω" },
  { marks: { "|": "\u0345" }, on: "αηω" },
];
// A Latin keyboard's dead keys give á, à, â, ã and ï, which are taken for the Greek marks.
const DEAD_KEYS = { "\u0301": "/", "\u0300": "\\", "\u0302": "=", "\u0303": "=", "\u0308": "+" };
const LAST_LETTER = /\p{L}\p{M}*$/u;
const CAPITAL_TO_COME = /\*([()/\\=+|]*)$/;

/** Whether a word goes on with this text. One that is split or elided has not ended. */
export const goesOn = (text) => /^[\p{L}’'᾽ʼ᾿‐¬-]/u.test(text);

/** The text with its last sigma, if it ends in one, in the form that `following` calls for. */
export const withFittingSigma = (text, following) =>
  text.replace(/[σς]$/, goesOn(following) ? "σ" : "ς");

/** The text before the caret once `key` is typed. An s gives σ, whose form the caller fits. */
export function typeBeta(before, key) {
  const [base, ...dead] = key.normalize("NFD");
  const at = KEYS.indexOf(base.toLowerCase());
  if (at >= 0) {
    const text = withLetter(
      before,
      LETTERS[at],
      base !== KEYS[at],
      dead.map((mark) => DEAD_KEYS[mark]),
    );
    if (text !== null) return text;
  }
  const pair = PAIRS[before.slice(-1) + key];
  if (pair) return before.slice(0, -1) + pair;
  if (key === '"') return before + (/(^|[\s([])$/.test(before) ? "“" : "”");
  return withMark(before, key) ?? before + (SIGNS[key] ?? key);
}

/** Null if the letter cannot take the marks of its dead key, as in ñ, which is then not Greek. */
function withLetter(before, letter, shifted, dead) {
  const [star = "", marks = ""] = before.match(CAPITAL_TO_COME) ?? [];
  let text =
    before.slice(0, before.length - star.length) +
    (shifted || star ? letter.toUpperCase() : letter);
  for (const mark of marks) text = withMark(text, mark) ?? text;
  for (const mark of dead) text = text && withMark(text, mark);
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
