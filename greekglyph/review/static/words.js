// Proofreading words and lines: the commands of the views that list lines, and their tool bar.

import { question } from "./dialogs.js";
import { find, giving, make, redraw } from "./dom.js";
import * as editor from "./editor.js";
import * as layout from "./layout.js";
import * as lines from "./lines.js";
import { currentRow, currentWord, inOrder, textOf } from "./lines.js";
import * as rows from "./rows.js";
import { decision, saveStep, say, state } from "./session.js";

export const element = find("#lines");
export const home = () => (state.rows.length ? editor.input : find("#list"));
export const { place, restore } = lines;

const letters = (text, script) => text.match(script)?.length ?? 0;
const wholeLine = () => ({ start: 0, stop: currentRow().words.length });
const ownWord = () => ({ start: state.word, stop: currentWord() ? state.word + 1 : state.word });
const textIn = ({ start, stop }) => textOf(currentRow().words.slice(start, stop));
const quoted = (text) => (text.length > 40 ? `${text.slice(0, 39)}…` : text);

/** An engine often reads a Greek word in Latin letters, so its line counts too. */
function isGreek() {
  const line = textOf(currentRow().words);
  return (
    /\p{sc=Greek}/u.test(currentWord()?.text ?? "") ||
    letters(line, /\p{sc=Greek}/gu) >= letters(line, /\p{sc=Latin}/gu)
  );
}

/** The engine's reading is number 0, and the alternatives follow. */
function readings() {
  const { engine = null, alternatives = [] } = currentWord() ?? {};
  const isEngines = (each) => ["start", "stop", "text"].every((key) => each[key] === engine?.[key]);
  return [engine, ...alternatives.filter((each) => !isEngines(each))];
}

/** Saves `text` for some words of the current line, and leaves the cursor on the last new word. */
async function save({ start, stop }, text, confirmed = true) {
  const row = currentRow();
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
export async function confirmWords() {
  if (currentRow().isNew) return layout.saveNewLine();
  const range = editor.range() ?? ownWord();
  if (editor.isOpen()) await editor.handOver((text) => save(range, text));
  else if (currentWord()?.confirmed === false) await save(range, textIn(range));
  else return lines.stepMarked(1);
  await moveOn();
}

async function confirmLine() {
  if (currentRow().isNew) return layout.saveNewLine();
  const { start, stop } = editor.range() ?? ownWord();
  const { words } = currentRow();
  const withTyped = (text) =>
    [textOf(words.slice(0, start)), text, textOf(words.slice(stop))].join(" ").trim();
  if (editor.isOpen()) await editor.handOver((text) => save(wholeLine(), withTyped(text)));
  else if (words.some((word) => !word.confirmed)) await save(wholeLine(), textOf(words));
  await lines.stepRow(1);
}

/**
 * Typing is never dropped without this question. Resolves with whether the box has closed.
 * `usual` is the answer that Enter gives.
 */
export async function askAboutTyping(usual = "") {
  const [row, range] = [currentRow(), editor.range() ?? ownWord()];
  const pair = (label, text) => make("p", `${label} `, make("span.reading", text || "(nothing)"));
  const content = [pair("You typed", editor.input.value), pair("for", textIn(range))];
  const answers = { "": "Keep typing", save: "Save it", discard: "Discard it" };
  const answer = await question("Your typing is not saved", content, answers, usual);
  if (answer === "save")
    await (row.isNew ? layout.saveNewLine() : editor.handOver((text) => save(range, text)));
  if (answer === "discard") discard();
  return answer !== "";
}

export function discard() {
  editor.close();
  layout.dropNewLine();
}

/** Shows the page as it is on disk. Typing stays in its box if the words under it are as before. */
export async function reload() {
  const under = () =>
    JSON.stringify([
      currentRow()?.id,
      currentRow()?.box,
      currentRow() && textIn(editor.range() ?? ownWord()),
    ]);
  const [row, before] = [currentRow(), under()];
  await restore(place());
  if (row?.isNew) layout.showNewLine(row.box);
  else if (editor.isOpen() && under() !== before) {
    const typed = editor.input.value;
    editor.close();
    return `The words that you were retyping have changed too. You had typed: ${typed}`;
  }
}

function edit(range, change = (text) => [text]) {
  const original = textIn(range);
  editor.open(range, original, ...change(original));
}

/** The box opens on the whole line, with whatever has been typed for one of its words. */
function editLine() {
  const [{ start, stop }, { words }] = [editor.range() ?? ownWord(), currentRow()];
  const parts = [textOf(words.slice(0, start)), editor.input.value, textOf(words.slice(stop))];
  edit(wholeLine(), () => [parts.filter(Boolean).join(" ")]);
}

/** A click on the picture of the line that is being typed is a look at it, and not a move. */
const isOwnLine = ({ row, word, isPicture }) =>
  editor.isOpen() && row === state.row && (isPicture || word === undefined || word === state.word);

const onRow = (command) => ({ ...command, isOffered: () => state.rows.length > 0 });
const onWord = (command) => ({ ...command, isOffered: () => Boolean(currentWord()) });

export const commands = {
  ...layout.commands,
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
      await save(readings()[number], readings()[number].text);
      await moveOn();
    },
  }),
  withdraw: {
    decides: true,
    isOffered: () => currentWord()?.confirmed,
    run: () => save(ownWord(), currentWord().text, false),
  },
  tryReading: onWord({
    keepsTyping: () => readings().some((each) => each?.text === editor.input.value),
    run: (number) =>
      readings()[number] && edit(readings()[number], () => [readings()[number].text]),
  }),
  editWord: onRow({
    keepsTyping: true,
    run: () => editor.isOpen() || edit(ownWord(), (text) => [text, [0, text.length]]),
  }),
  editFrom: onRow({ run: (end) => edit(ownWord(), (text) => [text, end ? undefined : [0, 0]]) }),
  editLine: onRow({ keepsTyping: true, run: editLine }),
  clearWord: onWord({ run: () => edit(ownWord(), () => [""]) }),
  cancel: {
    keepsTyping: true,
    run: () => (editor.isChanged() ? askAboutTyping("discard") : discard()),
  },
  discard: {
    keepsTyping: true,
    isOffered: () => editor.isOpen() || currentRow()?.isNew,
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
  if (currentRow()?.isNew)
    return anyTime[key] ?? (editor.input.value ? undefined : layout.nudgeOf(key, shiftKey));
  Object.assign(anyTime, { ArrowDown: ["stepRow", 1], ArrowUp: ["stepRow", -1] });
  const overWord = {
    ArrowRight: ["stepWord", 1],
    ArrowLeft: ["stepWord", -1],
    " ": ["skip", shiftKey ? -1 : 1],
    Home: ["editFrom", false],
    End: ["editFrom", true],
  };
  return anyTime[key] ?? (editor.isOpen() ? undefined : overWord[key]);
}

/** Whether a decision would be about something that is on the screen. If not, it is brought there. */
export function isInSight() {
  if (rows.isInSight() || editor.isChanged()) return true;
  rows.reveal();
  say("Nothing was saved, since the line was not in view", true);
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
  drawTools();
}

export function drawTools() {
  const word = currentWord();
  const isTyping = editor.isChanged() || currentRow()?.isNew;
  find("#confirm span").textContent = !isTyping
    ? "Word is right"
    : editor.input.value.trim() || !word
      ? "Save"
      : "Remove it";
  if (editor.range()?.stop - editor.range()?.start > 1 && !isTyping)
    find("#confirm span").textContent = "These are right";
  find("#skip span").textContent = state.view === "search" ? "Next hit" : "Skip";
  const isOffered = readings().some((each) => each?.text === editor.input.value);
  find("#beta").hidden = !(
    editor.field.isBeta &&
    (currentRow()?.isNew || (editor.isOpen() && !isOffered))
  );
  find("#readings").hidden = !find("#beta").hidden;
  const share = (chance) => (chance < 0.01 ? "<1%" : `${Math.round(100 * chance)}%`);
  const hasGreek = [word, ...readings()].some((each) => /\p{sc=Greek}/u.test(each?.text));
  const offer = (each, number) => {
    // Greek Ι and Latin I would look like one reading twice.
    const isLatin = hasGreek && /\p{sc=Latin}/u.test(each.text);
    const note = make("small", isLatin && "Latin, ", number ? share(each.chance) : "engine");
    const button = make(
      "button",
      each.text ? make("span.reading", each.text) : "(no word)",
      " ",
      note,
      " ",
      make("kbd.chord", `${number}`),
    );
    return giving("takeReading", number, button);
  };
  redraw(find("#readings"), word ?? null, () => [
    word?.doubt > 0 && !word.confirmed && make("small", `Doubt ${share(word.doubt)}`),
    ...readings().map((each, number) => each && offer(each, number)),
  ]);
}
