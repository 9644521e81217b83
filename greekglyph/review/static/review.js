// Keys and clicks. They are acted on one at a time, so that a quick typist loses none to a save.

import * as changes from "./changes.js";
import { clamp, counted, find } from "./dom.js";
import * as editor from "./editor.js";
import * as lines from "./lines.js";
import * as sheet from "./sheet.js";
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
      if (state.rows) await sheet.refresh();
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
  sheet.draw();
  rememberPlace();
  if (!find("dialog[open]")) editor.focus();
}

let remembered = "";
let remembering;

function rememberPlace() {
  const place = { page: state.page, line: state.row };
  if (state.view !== "order" || JSON.stringify(place) === remembered) return;
  const isOpening = !remembered;
  remembered = JSON.stringify(place);
  clearTimeout(remembering);
  if (!isOpening) remembering = setTimeout(() => ask("bookmark", place).catch(() => {}), POLL_MILLISECONDS);
}

async function download(to, name) {
  say("Making the file…");
  const response = await fetch(`/api/book/${to}`);
  if (!response.ok) throw new Error((await response.json()).error);
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  say("");
}

async function press(key) {
  if (editor.isOpen()) return editor.press(key);
  const anywhere = {
    o: lines.openInOrder,
    "/": () => find("#search").select(),
    d: lines.openDoubts,
    c: () => changes.open(),
    g: () => pages.focus(),
    u: () => revert("undo"),
    U: () => revert("redo"),
    "?": () => find("#help").showModal(),
  };
  if (state.view === "order") Object.assign(anywhere, sheet.keys);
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
  if (event.target.matches("#search, #region-type, #download")) {
    const { id, value } = event.target;
    if (key === "Escape" || (key === "Enter" && id === "search")) event.target.blur();
    if (key === "Enter" && id === "search" && value.trim()) act(() => lines.openSearch(value));
    return;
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

sheet.listen(act);
find("#download").addEventListener("change", ({ target }) => {
  const { value, dataset } = target.selectedOptions[0];
  target.selectedIndex = 0;
  target.blur();
  if (value) act(() => download(value, dataset.name));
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
  const linked = Number.parseInt(location.hash.slice(1)) - 1;
  const [page, row] = contents.bookmark ?? [contents.first];
  await lines.openPage(linked >= 0 ? clamp(linked, book.pages.length) : page);
  if (row !== undefined && state.page === page) lines.point({ row });
});
poll();
