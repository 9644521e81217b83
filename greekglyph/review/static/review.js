// The page as a whole: it turns keys and clicks into commands, and draws what they lead to.

import * as changes from "./changes.js";
import { act, commandNamed, drawWith, isBusy, isOffered, perform, view } from "./commands.js";
import { clamp, counted, find } from "./dom.js";
import * as editor from "./editor.js";
import { Field } from "./field.js";
import * as keyboard from "./keyboard.js";
import { chordOf, isMac } from "./keys.js";
import * as lines from "./lines.js";
import { shownBreak } from "./numbers.js";
import * as removals from "./removals.js";
import * as replace from "./replace.js";
import { placeEditor } from "./rows.js";
import { ask, book, recall, send, state } from "./session.js";
import * as sheet from "./sheet.js";
import * as toolbar from "./toolbar.js";

const POLL_MILLISECONDS = 400;

const pages = find("#pages");
const search = find("#search");
const commandOn = ({ dataset }) => [dataset.command, JSON.parse(dataset.argument ?? "null")];
let draws = 0;
let isMouseDown = false;

function draw() {
  if (!state.sheet) return;
  draws += 1;
  document.body.dataset.view = state.view;
  for (const element of find("main").children) element.hidden = element !== view().element;
  if (find("#notices").parentElement !== view().element) view().element.append(find("#notices"));
  for (const tab of find("nav").children) tab.ariaCurrent = `${commandOn(tab)[1] === state.view}`;
  pages.selectedIndex = state.page;
  find("#position").textContent = `${state.page + 1} of ${book.pages.length}`;
  const printed = lines.inOrder() && lines.currentRow()?.cited?.page;
  find("#printed-page").textContent = printed ? `Page ${printed}…` : "Page…";
  find("#notice").textContent = shownBreak() || state.notice;
  if (location.hash !== `#${state.page + 1}`) history.replaceState(null, "", `#${state.page + 1}`);
  // The panes first, since they settle how much room the lines have.
  removals.draw();
  keyboard.draw();
  sheet.draw();
  view().draw();
  drawButtons();
  rememberPlace();
}

function drawButtons() {
  for (const button of document.querySelectorAll("button[data-command]")) {
    const [name, argument] = commandOn(button);
    button.disabled = !isOffered(name, argument);
    if (name === "switchScript")
      button.firstChild.textContent = find(argument).field.isBeta ? "Beta Code" : "As typed";
  }
}

let remembered = "";
let remembering;

function rememberPlace() {
  const place = { page: state.page, line: lines.currentRow()?.line ?? 0 };
  if (state.view !== "order" || JSON.stringify(place) === remembered) return;
  const isOpening = !remembered;
  remembered = JSON.stringify(place);
  clearTimeout(remembering);
  if (!isOpening)
    remembering = setTimeout(() => send("bookmark", place).catch(() => {}), POLL_MILLISECONDS);
}

let lastKey = "";

function onKey(event) {
  const { key, target, repeat } = event;
  // After a dead key, the space bar types that key's own sign.
  const isComposing =
    event.isComposing || event.keyCode === 229 || (lastKey === "Dead" && key === " ");
  if (!["Shift", "AltGraph"].includes(key)) lastKey = key;
  if (isComposing) return;
  // A key that is held down must not press a button again, or answer the question that it raised.
  if (repeat && (key === "Enter" || (key === " " && target.matches("button"))))
    return event.preventDefault();

  let command = chordOf(event);
  if (command?.[0] === "undo" && target.field && (target !== editor.input || editor.isOpen())) {
    event.preventDefault();
    return target.field.undo();
  }
  if (find("dialog[open]")) {
    if (command?.[0] === "switchScript") target.field?.switchScript();
    return;
  }
  if (command?.[0] === "confirmLine" && target !== editor.input) return event.preventDefault();
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
  if (!command && isPlain) command = plainCommandOf(event);
  if (command) {
    event.preventDefault();
    if (!repeat || (commandNamed(command[0])?.repeats && !isBusy())) perform(...command);
  } else if (isPlain && /^(\S|Dead)$/.test(key) && !target.matches("input, select")) {
    // A letter that is typed on a button goes where letters belong.
    view().home().focus({ preventScroll: true });
  }
}

function plainCommandOf(event) {
  const { key, target, shiftKey } = event;
  if (target === search && key === "Enter") return ["search", shiftKey ? -1 : 1];
  const isLeaving =
    key === "Escape" ||
    (target === pages && key === "Enter") ||
    (target === search && key === "ArrowDown");
  if (target !== view().home() && isLeaving) {
    event.preventDefault();
    view().home().focus({ preventScroll: true });
    return undefined;
  }
  if (target.matches("#layout-tools button") && key.startsWith("Arrow")) {
    const buttons = [...document.querySelectorAll("#layout-tools button:enabled")];
    buttons.at((buttons.indexOf(target) + (/Left|Up/.test(key) ? -1 : 1)) % buttons.length).focus();
    event.preventDefault();
  }
  return target.matches("#editor, #list, #cases") ? view().commandOf(event) : undefined;
}

let firstClicked = null;

/**
 * The first click of two may have changed what lies under the pointer, so the second one counts
 * only as a double click on a word, or on a control that may be repeated.
 */
function onClick(event) {
  const giver = event.target.closest("[data-command]");
  const command = giver && commandOn(giver);
  if (
    event.detail > 1 &&
    !event.target.matches("input:not([type=checkbox]), option, #keyboard *")
  ) {
    const isSame = command && JSON.stringify(command) === JSON.stringify(firstClicked);
    event.preventDefault();
    if (firstClicked?.[0] === "point" && firstClicked[1].word !== undefined)
      perform("editWord", true);
    else if (isSame && commandNamed(command[0])?.repeats) perform(...command, giver);
    return;
  }
  firstClicked = command;
  if (command) perform(...command, giver);
}

/** The focus stays in the text box while the mouse presses buttons and looks at pictures. */
function onMouseDown(event) {
  const isSelectable =
    event.target.matches("dialog :is(p, span)") &&
    event.detail === 1 &&
    !event.target.closest("button");
  if (!isSelectable && !event.target.matches("input, select, option, label"))
    event.preventDefault();
}

async function poll() {
  try {
    const { judged, confirmedLines } = await ask("progress");
    const total = book.pages.length;
    const judging = judged < total ? `${judged} of ${counted(total, "page")} judged · ` : "";
    find("#progress").textContent = `${judging}${counted(confirmedLines, "line")} confirmed`;
    if (!state.judged && !isBusy()) await catchUp();
  } catch {
    find("#progress").textContent = "greekglyph review does not answer";
  }
  setTimeout(poll, state.judged ? 4 * POLL_MILLISECONDS : POLL_MILLISECONDS);
}

/** A page gets its doubts in place. A list is filled only while it is empty, so that none jumps. */
async function catchUp() {
  if (!lines.inOrder()) {
    return act(async () => {
      await (state.view === "changes" ? changes.open() : lines.openList("doubts"));
      return () => (document.activeElement.matches("#list, body") ? view().home() : null);
    });
  }
  const before = draws;
  const takeIn = await lines.doubtsSince();
  // A click is lost if its word is drawn anew while the button is down.
  if (draws !== before || isBusy() || isMouseDown) return;
  takeIn();
  draw();
}

document.body.classList.toggle("mac", isMac);
document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick, true);
document.addEventListener("mousedown", onMouseDown);
document.addEventListener("script", draw);
for (const type of ["pointerdown", "pointerup", "pointercancel", "pointermove"]) {
  document.addEventListener(type, ({ buttons }) => (isMouseDown = buttons > 0));
}
new Field(search);
editor.field.addEventListener("change", () => {
  placeEditor();
  toolbar.draw();
  drawButtons();
});
sheet.listen((box) => perform("placeLine", box));
replace.listen(perform);
// A choice made with the mouse is final, and the keys go back to the lines.
pages.addEventListener("change", () =>
  perform("openPage", { page: pages.selectedIndex, isFinal: !lastKey }),
);
pages.addEventListener("pointerdown", () => (lastKey = ""));
addEventListener("resize", () => isBusy() || draw());
addEventListener("beforeunload", (event) => {
  if (editor.isChanged() || find("#status").textContent === "Saving…") event.preventDefault();
});

drawWith(draw);
await act(async () => {
  const [contents] = await Promise.all([
    ask("contents"),
    document.fonts.load("1em Greek").catch(() => {}),
  ]);
  Object.assign(book, { pages: contents.pages, types: contents.types });
  recall(contents.run);
  book.pages.forEach((name, at) => pages.add(new Option(`${at + 1} · ${name}`)));
  const linked = Number.parseInt(location.hash.slice(1)) - 1;
  const [page, line] = contents.bookmark ?? [contents.first];
  await lines.openPage(linked >= 0 ? clamp(linked, book.pages.length) : page);
  if (line !== undefined && state.page === page) lines.goTo(line);
  return view().home;
});
poll();
