// Giving commands, one at a time, and the rules that keep a slip of the hand from writing.
//
// A command has `run`, which gets its argument, and may have:
//   isOffered     whether it applies now; if not, its buttons are disabled
//   decides       it writes to a file with no further question, about what is on the screen
//   keepsTyping   it leaves the cursor where it is, or else deals with the typing itself
//   repeats       it is harmless, so a held key or a double click may give it again
//   focus         gives the element that is to have the focus afterwards

import * as changes from "./changes.js";
import { answerTo, question } from "./dialogs.js";
import { find, make } from "./dom.js";
import { download } from "./download.js";
import * as editor from "./editor.js";
import { Field } from "./field.js";
import { isHasty, noteNewScreen } from "./haste.js";
import * as keyboard from "./keyboard.js";
import * as lines from "./lines.js";
import * as numbers from "./numbers.js";
import * as removals from "./removals.js";
import * as replace from "./replace.js";
import { Refusal, kept, revert, say, state, warn } from "./session.js";
import * as sheet from "./sheet.js";
import * as words from "./words.js";

const VIEWS = { order: words, doubts: words, search: words, changes, replace };
export const view = () => VIEWS[state.view];

function open(name) {
  if (name === "order")
    return view() === words ? lines.openAt(words.place()) : lines.openAt(casePlace());
  return name === "doubts" ? lines.openList(name) : VIEWS[name].open();
}

function casePlace() {
  const { page = state.page, id, line, start } = state.cases[state.case] ?? {};
  return { page, id, line, word: start };
}

async function undo(from) {
  const step = await revert(from);
  if (step) await VIEWS[step.place.view].restore(step.place);
}

/** The same query again goes from hit to hit. */
function search(by) {
  const query = find("#search").value.trim();
  if (!query) return;
  return state.view === "search" && state.query === query && state.rows.length
    ? lines.stepRow(by)
    : lines.openList("search", query);
}

const focusing = (selector) => ({
  keepsTyping: true,
  run: () => find(selector).select?.(),
  focus: () => find(selector),
});
const stay = () => document.activeElement;

const ANYWHERE = {
  ...sheet.commands,
  ...removals.commands,
  ...numbers.commands,
  open: { run: open },
  openPage: {
    run: ({ page }) => lines.openPage(page),
    focus: ({ isFinal }) => (isFinal ? view().home() : stay()),
  },
  turnPage: {
    repeats: true,
    isOffered: (by) => lines.inOrder() && find("#pages").options[state.page + by],
    run: (by) => lines.turnPage(by),
  },
  search: { run: search, focus: () => find("#search") },
  toSearch: focusing("#search"),
  toPages: focusing("#pages"),
  undo: { isOffered: () => kept.undo.length, run: () => undo("undo") },
  redo: { isOffered: () => kept.redo.length, run: () => undo("redo") },
  download: { keepsTyping: true, run: () => download((error) => act(() => Promise.reject(error))) },
  help: { keepsTyping: true, run: () => answerTo(find("#help")) },
  keyboard: { keepsTyping: true, run: keyboard.toggle, focus: stay },
  switchScript: {
    keepsTyping: true,
    run: (selector) => (selector ? find(selector).field : Field.active)?.switchScript(),
    focus: (selector) => (selector ? find(selector) : stay()),
  },
};

export const commandNamed = (name) => view().commands[name] ?? ANYWHERE[name];

export function isOffered(name, argument) {
  const command = commandNamed(name);
  return Boolean(command && (command.isOffered?.(argument) ?? !command.isOffered));
}

const waiting = [];
let isRunning = false;
let afterEach = () => {};

export const isBusy = () => isRunning;
export const drawWith = (draw) => (afterEach = draw);

/** `button` is the one that gave the command, and it keeps the focus if it has it. */
export function perform(name, argument, button) {
  warn("");
  if (commandNamed(name)?.decides) {
    // Such a key or click was meant for a screen that has gone, or for one that nobody has seen.
    if (isRunning || isHasty())
      return warn("A second Enter or click came too soon, and did nothing");
    if (view().isInSight?.() === false) return;
  }
  // What is typed from now on belongs to the screen that this command leads to.
  const [hadTyping, hadBox] = [editor.isChanged(), editor.isOpen()];
  return act(async () => {
    if (!isOffered(name, argument)) return;
    const command = commandNamed(name);
    const leavesBox = !(command.keepsTyping === true || command.keepsTyping?.(argument));
    if (leavesBox && hadTyping && editor.isChanged()) {
      const answer = await words.askAboutTyping();
      // Saving changes the screen that the command was meant for, so only a move goes on after it.
      const isDropped = answer === "save" && (command.decides || name === "undo");
      if (isDropped) warn("Nothing else was done");
      if (!answer || isDropped) return view().home;
    } else if (leavesBox && (hadBox || !editor.isOpen())) words.discard();
    say("");
    await command.run(argument);
    const keepsFocus = button && button === document.activeElement;
    return () =>
      command.focus?.(argument) ??
      (keepsFocus && !button.disabled && button.offsetParent ? button : view().home());
  });
}

/** Queues an action. It may resolve with a function that gives the element to be focused. */
export async function act(action) {
  waiting.push(action);
  if (isRunning) return;
  isRunning = true;
  find("main").ariaBusy = "true";
  try {
    while (waiting.length) {
      const focused = await waiting.shift()().catch(complain);
      dropStrayTyping();
      afterEach();
      focused?.()?.focus({ preventScroll: true });
    }
  } finally {
    isRunning = false;
    noteNewScreen();
    find("main").ariaBusy = "false";
  }
}

/** Letters that were typed while a screen with no lines was coming are for no word at all. */
function dropStrayTyping() {
  if (!editor.isOpen() || view().home() === editor.input) return;
  warn(`There is no word here to retype as ${editor.input.value}`);
  editor.close();
}

async function complain(error) {
  if (!(error instanceof Refusal)) reportError(error);
  say("");
  const notes = [];
  if (error.isConflict) {
    const reloading = view().reload();
    notes.push("It is now shown as it is on disk.", await reloading.catch(() => ""));
  }
  if (editor.isChanged()) notes.push("Your typing is still in its box.");
  // These keys were meant for a screen that never came.
  waiting.length = 0;
  afterEach();
  await question(
    error.message,
    notes.map((note) => make("p", note)),
    { "": "Close" },
  );
  return view().home;
}
