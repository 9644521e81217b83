// Proofreading words and lines: the commands of the views that list lines.

import { question } from "./dialogs.js";
import { find, make } from "./dom.js";
import * as editor from "./editor.js";
import * as layout from "./layout.js";
import * as lines from "./lines.js";
import { currentRow, currentWord, inOrder, textOf } from "./lines.js";
import * as newline from "./newline.js";
import * as rows from "./rows.js";
import { decision, saveStep, state, warn } from "./session.js";
import * as toolbar from "./toolbar.js";
import { isReadingInBox, readings } from "./toolbar.js";

export const element = find("#lines");
export const home = () => (state.rows.length ? editor.input : find("#list"));
export const { place, restore } = lines;

const letters = (text, script) => text.match(script)?.length ?? 0;
const wholeLine = () => ({ start: 0, stop: currentRow().words.length });
const ownWord = () => ({ start: state.word, stop: currentWord() ? state.word + 1 : state.word });
const typedRange = () => editor.range() ?? ownWord();
const textIn = ({ start, stop }) => textOf(currentRow().words.slice(start, stop));
const typedText = () => (editor.isOpen() ? editor.input.value : textIn(ownWord()));
const quoted = (text) => (text.length > 40 ? `${text.slice(0, 39)}…` : text);

/** An engine often reads a Greek word in Latin letters, so its line counts too. */
function isGreek() {
  const line = textOf(currentRow().words);
  return (
    /\p{sc=Greek}/u.test(currentWord()?.text ?? "") ||
    letters(line, /\p{sc=Greek}/gu) >= letters(line, /\p{sc=Latin}/gu)
  );
}

/** The whole line, with `text` for the words that the box lies over. */
function lineWith(text) {
  const [{ start, stop }, { words }] = [typedRange(), currentRow()];
  return [textOf(words.slice(0, start)), text, textOf(words.slice(stop))].join(" ").trim();
}

/**
 * Saves `text` for some words of the current line, and leaves the cursor on the last new word.
 * Resolves with whether the line is still there to move on from.
 */
async function save({ start, stop }, text, confirmed = true) {
  const row = currentRow();
  // To leave a line with no words is to remove it, which takes a question and leaves a way back.
  if (!text.trim() && stop - start === row.words.length) {
    if (row.words.length) await layout.removeLine(row);
    return false;
  }
  const name = text.trim()
    ? quoted(text) + (confirmed ? "" : " left open")
    : `${quoted(textIn({ start, stop }))} removed`;
  await saveStep("decisions", [decision(row, start, stop, text, confirmed)], {
    name,
    place: place(),
  });
  await lines.refresh(row.page);
  const grown = (currentRow()?.words.length ?? 0) - row.words.length;
  lines.goTo(state.row, Math.max(start, stop + grown - 1));
  return true;
}

/** On a page the cursor stays in its line, so that confirming "the line" next means that one. */
async function moveOn() {
  if (!inOrder()) return lines.stepRow(1);
  const next = currentRow()?.words.findIndex(
    (word, at) => at >= state.word && lines.isMarked(word),
  );
  if (next >= 0) state.word = next;
}

/** Saves what is in the box, or else confirms the current word as it stands. */
async function confirmWords() {
  if (newline.isOpen()) return newline.save();
  if (!editor.isOpen() && currentWord()?.confirmed !== false) return lines.stepMarked(1);
  const [range, text] = [typedRange(), typedText()];
  if (await editor.handOver(() => save(range, text))) await moveOn();
}

async function confirmLine() {
  if (newline.isOpen()) return newline.save();
  const isDone = currentRow().words.every((word) => word.confirmed) && !editor.isChanged();
  const text = lineWith(typedText());
  if (await editor.handOver(() => isDone || save(wholeLine(), text))) await lines.stepRow(1);
}

/**
 * Typing is never dropped without this question. Resolves with "save", "discard", or "" if
 * the box stays open. `usual` is the answer that Enter gives.
 */
export async function askAboutTyping(usual = "") {
  const [row, range] = [currentRow(), typedRange()];
  const pair = (label, text) => make("p", `${label} `, make("span.reading", text || "(nothing)"));
  const content = [pair("You typed", editor.input.value), pair("for", textIn(range))];
  const answers = { "": "Keep typing", save: "Save it", discard: "Discard it" };
  const answer = await question("Your typing is not saved", content, answers, usual);
  if (answer === "save")
    await (row.isNew ? newline.save() : editor.handOver((text) => save(range, text)));
  if (answer === "discard") discard();
  // A new line that could not be saved is still being typed.
  return newline.isOpen() ? "" : answer;
}

export function discard() {
  editor.close();
  newline.drop();
}

/**
 * Shows the page as it is on disk, and gives any more that the proofreader must be told. Typing
 * stays in its box if it is plain which words it is for.
 */
export async function reload() {
  const frame = (row) => JSON.stringify([row?.id, row?.box, row?.words.length]);
  const [row, range] = [currentRow(), typedRange()];
  const [typed, under] = [editor.input.value, row && textIn(range)];
  await restore(place());
  if (row?.isNew) return newline.show(row.box);
  if (!editor.isOpen()) return undefined;
  if (frame(currentRow()) !== frame(row)) {
    editor.close();
    return `The line that you were retyping has changed too. You had typed: ${typed}`;
  }
  edit(range, typed);
  return textIn(range) !== under && `What you were retyping now reads: ${textIn(range)}`;
}

/** Opens the box on some words, with this `text` in it and the caret at `selection`. */
const edit = (range, text = textIn(range), selection = undefined) =>
  editor.open(range, textIn(range), text, selection);

/** Letters that were typed while the command waited its turn are not overwritten. */
const unlessTyping = (run) => (argument) =>
  (editor.isChanged() && !isReadingInBox()) || run(argument);

/** A click on the picture of the line that is being typed is a look at it, and not a move. */
const isOwnLine = ({ row, word, isPicture }) =>
  editor.isOpen() &&
  !newline.isOpen() &&
  row === state.row &&
  (isPicture || word === undefined || word === state.word);

const onRow = (command) => ({ ...command, isOffered: () => state.rows.length > 0 });
const onWord = (command) => ({ ...command, isOffered: () => Boolean(currentWord()) });

export const commands = {
  ...layout.commands,
  ...newline.commands,
  point: { keepsTyping: isOwnLine, run: (at) => isOwnLine(at) || lines.goTo(at.row, at.word) },
  stepWord: { repeats: true, run: lines.stepWord },
  stepRow: { repeats: true, run: lines.stepRow },
  skip: { repeats: true, run: lines.stepMarked },
  turn: {
    repeats: true,
    run: (by) => (inOrder() ? lines.turnPage(by) : lines.goTo(state.row + 5 * by)),
  },
  confirm: onRow({ decides: true, keepsTyping: true, run: confirmWords }),
  confirmLine: onRow({ decides: true, keepsTyping: true, run: confirmLine }),
  takeReading: onWord({
    decides: true,
    run: async (number) => {
      if (await save(readings()[number], readings()[number].text)) await moveOn();
    },
  }),
  withdraw: {
    decides: true,
    isOffered: () => currentWord()?.confirmed,
    run: () => save(ownWord(), currentWord().text, false),
  },
  tryReading: onWord({
    keepsTyping: isReadingInBox,
    run: unlessTyping(
      (number) => readings()[number] && edit(readings()[number], readings()[number].text),
    ),
  }),
  editWord: onRow({
    keepsTyping: true,
    run: (selects) =>
      editor.isOpen() || edit(ownWord(), undefined, selects ? [0, Infinity] : undefined),
  }),
  editFrom: onRow({
    run: unlessTyping((isEnd) => edit(ownWord(), undefined, isEnd ? undefined : [0, 0])),
  }),
  editLine: onRow({
    keepsTyping: true,
    run: () => edit(wholeLine(), lineWith(typedText())),
  }),
  clearWord: onWord({ run: unlessTyping(() => edit(ownWord(), "")) }),
  cancel: {
    keepsTyping: true,
    run: () => (editor.isChanged() ? askAboutTyping("discard") : discard()),
  },
  discard: {
    keepsTyping: true,
    isOffered: () => editor.isOpen() || newline.isOpen(),
    run: discard,
  },
};

/** The command of a key without modifiers, if it is not the text box's own. */
export function commandOf({ key, shiftKey }) {
  const anyTime = {
    Enter: ["confirm"],
    Escape: ["cancel"],
    PageDown: ["turn", 1],
    PageUp: ["turn", -1],
  };
  if (newline.isOpen()) return anyTime[key] ?? newline.commandOf({ key, shiftKey });
  Object.assign(anyTime, { ArrowDown: ["stepRow", 1], ArrowUp: ["stepRow", -1] });
  const overWord = {
    // Among hits Enter goes on, wherever the focus is, until a word is opened.
    Enter: state.view === "search" ? ["skip", shiftKey ? -1 : 1] : undefined,
    ArrowRight: ["stepWord", 1],
    ArrowLeft: ["stepWord", -1],
    " ": ["skip", shiftKey ? -1 : 1],
    Home: ["editFrom", false],
    End: ["editFrom", true],
  };
  return (editor.isOpen() ? undefined : overWord[key]) ?? anyTime[key];
}

/** Whether a decision would be about something that is on the screen. If not, it is brought there. */
export function isInSight() {
  if (rows.isInSight() || editor.isChanged()) return true;
  rows.reveal();
  warn("Nothing was saved, since the line was not in view");
  return false;
}

export function draw() {
  const row = currentRow();
  if (row)
    editor.lieOver(
      JSON.stringify([row.page, row.id, state.word]),
      currentWord()?.text ?? "",
      isGreek(),
    );
  rows.draw();
  toolbar.draw();
}
