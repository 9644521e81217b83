// Keys and clicks. They are acted on one at a time, so that a quick typist loses none to a save.

import * as changes from "./changes.js";
import { clamp, counted, find } from "./dom.js";
import * as editor from "./editor.js";
import * as lines from "./lines.js";
import { ask, book, revert, say, state, steps } from "./session.js";

const POLL_MILLISECONDS = 400;
const MOVES = /^(Arrow|Page)|^[np]$/;
const COMMANDS = /^(.|Arrow\w+|Page\w+|Enter|Delete|Escape|F2|Backspace|Home|End)$/;

const main = find("main");
const pages = find("#pages");
const view = () => (state.view === "changes" ? changes : lines);
const waiting = [];
let isBusy = false;
let isPointing = false;
let wasOnWord = false;

async function act(action) {
  waiting.push(action);
  if (isBusy) return;
  isBusy = true;
  main.ariaBusy = "true";
  while (waiting.length) {
    try {
      await waiting.shift()();
    } catch (error) {
      await complain(error);
    }
    if (state.rows) draw();
  }
  isBusy = false;
  main.ariaBusy = "false";
}

async function complain(error) {
  let message = error.message;
  if (error.isConflict) {
    message += " It is now shown as it is on disk.";
    if (editor.isOpen()) message += ` You had typed: ${editor.text()}`;
    editor.close();
    await view().reload().catch(() => {});
  }
  // These keys were meant for a screen that never came.
  waiting.length = 0;
  say("");
  find("#cause").textContent = message;
  find("#problem").showModal();
}

function draw() {
  for (const tab of document.querySelectorAll("[data-view]")) {
    tab.ariaCurrent = `${tab.dataset.view === state.view}`;
  }
  if (document.activeElement !== pages) pages.selectedIndex = state.page;
  pages.hidden = state.view !== "order";
  find("#undo").disabled = !steps.undo.length;
  find("#notice").textContent = state.notice;
  if (location.hash !== `#${state.page + 1}`) history.replaceState(null, "", `#${state.page + 1}`);
  view().draw(main);
  if (!find("dialog[open]")) editor.focus();
}

async function press(key) {
  if (editor.isOpen()) return editor.press(key);
  const anywhere = {
    o: () => lines.openPage(state.view === "doubts" ? (state.rows[state.row]?.page ?? 0) : state.page),
    d: lines.openDoubts,
    c: () => changes.open(),
    g: () => pages.focus(),
    u: () => revert("undo"),
    U: () => revert("redo"),
    "?": () => find("#help").showModal(),
  };
  say("");
  await (anywhere[key] ?? anywhere[key.toLowerCase()] ?? (() => view().press(lowered(key))))();
}

const lowered = (key) => (key.length === 1 ? key.toLowerCase() : key);

/** On a Greek keyboard a command is the key in its Latin place. */
function keyOf(event) {
  const isForeign = /^[^ -~]$/.test(event.key) && /^Key/.test(event.code);
  if (!isForeign || editor.isOpen()) return event.key;
  return event.shiftKey ? event.code.at(-1) : event.code.at(-1).toLowerCase();
}

document.addEventListener("keydown", (event) => {
  if (find("dialog[open]") || event.isComposing || event.altKey) return;
  let key = keyOf(event);
  if (event.ctrlKey || event.metaKey) {
    if (key.toLowerCase() !== "z" || editor.isOpen()) return;
    key = event.shiftKey ? "U" : "u";
  }
  if (event.target === pages) {
    isPointing = false;
    if (key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    return pages.blur();
  }
  if (event.target.closest("button") && (key === "Enter" || key === " ")) return;
  const isTyping = editor.isOpen() && !isBusy && !["Enter", "Escape", "F2"].includes(key);
  if (isTyping || !COMMANDS.test(key)) return;
  event.preventDefault();
  // A key that is held down must not confirm what nobody has looked at.
  if (!event.repeat || (MOVES.test(key) && !isBusy)) act(() => press(key));
});

document.addEventListener("click", (event) => {
  if (event.target.closest("dialog, input, select")) return;
  const pressed = event.target.closest("button");
  pressed?.blur();
  const row = event.target.closest("[data-row]")?.dataset.row;
  const target = event.target.closest("[data-word], [data-case], [data-kind], [data-row]")?.dataset;
  // The first click of two may have moved the lines, so the second one's target means nothing.
  const isDouble = event.detail === 2 && wasOnWord;
  wasOnWord = target?.word !== undefined;
  if (isDouble) {
    act(() => editor.isOpen() || press("e"));
  } else if (pressed?.dataset.key) {
    const { key } = pressed.dataset;
    act(() => {
      if (!editor.element.contains(pressed)) editor.close();
      return press(key);
    });
  } else if (target && !editor.isOpen()) {
    act(() => view().point({ ...target, row }));
  }
});

pages.addEventListener("pointerdown", () => (isPointing = true));
pages.addEventListener("change", () => {
  const page = pages.selectedIndex;
  // A choice made with the mouse is final, and the keys go back to the lines.
  if (isPointing) pages.blur();
  act(() => {
    editor.close();
    return lines.openPage(page);
  });
});

addEventListener("beforeunload", (event) => {
  if (editor.isOpen() || find("#status").textContent === "Saving…") event.preventDefault();
});

async function poll() {
  try {
    const { judged, confirmedLines } = await ask("progress");
    const total = book.pages.length;
    const judging = judged < total ? `${judged} of ${counted(total, "page")} judged · ` : "";
    find("#progress").textContent = `${judging}${counted(confirmedLines, "line")} confirmed`;
    const isIdle = !isBusy && !editor.isOpen() && !find("dialog[open]");
    if (!state.judged && isIdle) await act(() => view().catchUp());
  } catch {
    find("#progress").textContent = "greekglyph review does not answer";
  }
  setTimeout(poll, state.judged ? 4 * POLL_MILLISECONDS : POLL_MILLISECONDS);
}

await act(async () => {
  const contents = await ask("contents");
  book.pages = contents.pages;
  for (const name of book.pages) pages.add(new Option(name));
  const remembered = Number.parseInt(location.hash.slice(1)) - 1;
  await lines.openPage(remembered >= 0 ? clamp(remembered, book.pages.length) : contents.first);
});
poll();
