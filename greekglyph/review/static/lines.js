// Lines above their text: those of one page, of the most doubtful words, or of a search.

import { button, clamp, counted, ems, find, lineImage, make, percent } from "./dom.js";
import * as editor from "./editor.js";
import { ask, book, decision, save, say, state } from "./session.js";

const DOUBTFUL = 0.1;
const VERY_DOUBTFUL = 0.4;

const inOrder = () => state.view === "order";
const currentRow = () => state.rows[state.row];
const currentWord = () => currentRow()?.words[state.word];
const isMarked = (word) => !word.confirmed && (word.engine !== null || word.doubt >= DOUBTFUL);
const textOf = (words) => words.map((word) => word.text).join(" ");

export async function openPage(page, atEnd = false) {
  const { rows, judged, notice } = await ask(`pages/${page}`);
  const empty = rows.length ? "" : "This page has no lines.";
  Object.assign(state, { view: "order", page, rows, judged, notice: notice || empty });
  const open = rows.findIndex((row) => row.words.some((word) => !word.confirmed));
  goToRow(atEnd ? rows.length - 1 : open);
}

export async function openDoubts() {
  const { judged } = await ask("progress");
  const { rows } = await ask("suspects");
  const partial = judged < book.pages.length;
  let notice = rows.length ? "" : "No word is left to judge.";
  if (partial) notice = `Ranked from the ${counted(judged, "page")} judged so far. D ranks again.`;
  Object.assign(state, { view: "doubts", rows, judged: !partial || rows.length > 0, notice });
  goToRow(0);
}

export async function openSearch(query) {
  const { rows, count } = await ask(`search?q=${encodeURIComponent(query)}`);
  const part = count > rows.length ? `; the first ${rows.length} are shown` : "";
  const notice = `Found in ${counted(count, "line")}${part}. O opens a line on its page.`;
  Object.assign(state, { view: "search", query, rows, judged: true, notice });
  goToRow(0);
}

/** The page of the current line, at that line. */
export async function openInOrder() {
  const row = state.view === "changes" ? undefined : currentRow();
  await openPage(row?.page ?? state.page);
  if (row) goToRow(row.line);
}

const openMore = () => (state.view === "search" ? say("No further line") : openDoubts());

export async function reload() {
  const { row, word } = state;
  if (!inOrder()) return state.view === "search" ? openSearch(state.query) : openDoubts();
  await openPage(state.page);
  goToRow(row);
  state.word = clamp(word, currentRow()?.words.length ?? 0);
}

/** Take in doubts that have come meanwhile, but no text that the proofreader has not seen. */
export async function catchUp() {
  if (state.judged) return;
  if (!inOrder()) return openDoubts();
  const { rows, judged, notice } = await ask(`pages/${state.page}`);
  if (judged && rows[0]?.version === state.rows[0]?.version) {
    Object.assign(state, { rows, judged, notice: notice || state.notice });
  }
}

function goToRow(row) {
  state.row = clamp(row, state.rows.length);
  const { focus, words = [] } = currentRow() ?? {};
  state.word = clamp(focus ?? words.findIndex(isMarked), words.length);
}

async function turnPage(by, atEnd = false) {
  const page = state.page + by;
  if (page >= 0 && page < book.pages.length) await openPage(page, atEnd);
  else say(by > 0 ? "Last page" : "First page");
}

async function stepRow(by) {
  if (state.rows[state.row + by]) goToRow(state.row + by);
  else if (inOrder()) await turnPage(by, by < 0);
  else if (by > 0) await openMore();
}

function stepWord(by) {
  if (currentRow()?.words[state.word + by]) state.word += by;
  else if (state.rows[state.row + by]) {
    state.row += by;
    state.word = clamp(by > 0 ? 0 : Infinity, currentRow().words.length);
  }
}

async function stepMarked(by) {
  const places = state.rows.flatMap((row, r) =>
    row.words.flatMap((word, w) => {
      const wanted = inOrder() ? isMarked(word) : w === row.focus && !word.confirmed;
      const ahead = r - state.row || (inOrder() ? w - state.word : 0);
      return wanted && ahead * by > 0 ? [[r, w]] : [];
    }),
  );
  if (places.length) [state.row, state.word] = places.at(by > 0 ? 0 : -1);
  else if (inOrder()) await turnPage(by, by < 0);
  else if (by > 0) await openMore();
}

/** Put `text` for some words of the current line, and leave the cursor on the last new word. */
async function replace(start, stop, text, confirmed = true) {
  const row = currentRow();
  const fresh = await save([decision(row, start, stop, text, confirmed)]);
  editor.close();
  if (fresh.length !== row.lines) return reload();
  const grown = fresh[row.line].words.length - row.words.length;
  state.rows = state.rows.map((old) => {
    if (old.page !== row.page) return old;
    let focus = old.focus;
    if (old.line === row.line && focus >= start) {
      focus = focus >= stop ? focus + grown : stop + grown > start ? start : -1;
    }
    return { ...fresh[old.line], focus };
  });
  state.word = clamp(stop + grown - 1, fresh[row.line].words.length);
}

async function settle(start, stop, text) {
  const isWholeLine = stop - start === currentRow().words.length;
  await replace(start, stop, text);
  if (!inOrder()) await stepMarked(1);
  else if (isWholeLine) await stepRow(1);
  else stepWithinLine();
}

/** The cursor stays in a line that has been edited, so that Enter confirms that very line. */
function stepWithinLine() {
  const words = currentRow()?.words ?? [];
  const next = words.findIndex((word, at) => at >= state.word && isMarked(word));
  if (next >= 0) state.word = next;
}

function choose(option) {
  if (option) return settle(option.start, option.stop, option.text);
}

function alternatives(word) {
  const { engine } = word;
  const isEngines = (each) => ["start", "stop", "text"].every((key) => each[key] === engine?.[key]);
  return word.alternatives.filter((each) => !isEngines(each));
}

function edit(start, stop) {
  const text = textOf(currentRow().words.slice(start, stop));
  editor.open(text, stop - start === 1, (typed) => settle(start, stop, typed));
}

export async function press(key) {
  const [row, word, at] = [currentRow(), currentWord(), state.word];
  const moves = {
    ArrowRight: () => stepWord(1),
    ArrowLeft: () => stepWord(-1),
    ArrowDown: () => stepRow(1),
    ArrowUp: () => stepRow(-1),
    n: () => stepMarked(1),
    p: () => stepMarked(-1),
    PageDown: () => (inOrder() ? turnPage(1) : goToRow(state.row + 5)),
    PageUp: () => (inOrder() ? turnPage(-1) : goToRow(state.row - 5)),
    Enter: () => (word ? settle(0, row.words.length, textOf(row.words)) : stepRow(1)),
    l: () => row && edit(0, row.words.length),
    e: () => row && edit(at, word ? at + 1 : at),
  };
  const onWord = {
    " ": async () => {
      if (word.confirmed) await stepMarked(1);
      else await settle(at, at + 1, word.text);
    },
    0: () => choose(word.engine),
    x: () => replace(at, at + 1, word.text, false),
    Delete: () => settle(at, at + 1, ""),
  };
  if (word && /^[1-9]$/.test(key)) await choose(alternatives(word)[key - 1]);
  else await (moves[key] ?? (word && onWord[key]))?.();
}

export function point({ row, word }) {
  goToRow(Number(row));
  if (word !== undefined) state.word = Number(word);
}

// A row's element outlives a redrawing, so that its picture is not fetched again.
let drawn = new Map();

export function draw(main) {
  const kept = new Map();
  const elements = state.rows.map((row, index) => {
    const key = JSON.stringify([state.view, index, row.page, row.line, row.picture]);
    const element = drawn.get(key) ?? rowFrame(row, index);
    kept.set(key, element);
    fillRow(element, row, index === state.row);
    return element;
  });
  drawn = kept;
  if (elements.length !== main.children.length || elements.some((e, i) => e !== main.children[i])) {
    main.replaceChildren(...elements);
  }
  find(".row.current")?.scrollIntoView({ block: "nearest" });
}

function rowFrame(row, index) {
  const picture = row.picture ? make("div.picture", lineImage(row), make("div.spot")) : null;
  if (picture) {
    picture.style.width = ems(row.picture.width);
    picture.style.aspectRatio = `${row.picture.width} / ${row.picture.height}`;
  }
  const element = make(
    "section.row",
    !inOrder() && make("div.source", book.pages[row.page]),
    make("span.number", `${row.line + 1}`),
    picture ?? make("div.absent", "This line has no place on the image"),
    make("div.text"),
    make("div.tools"),
  );
  element.dataset.row = index;
  return element;
}

function fillRow(element, row, isCurrent) {
  const chosen = isCurrent ? state.word : row.focus;
  const look = JSON.stringify([row.words, isCurrent, chosen, isCurrent && editor.isOpen()]);
  if (element.look === look) return;
  element.look = look;
  element.classList.toggle("current", isCurrent);
  element.classList.toggle("done", row.words.length > 0 && row.words.every((w) => w.confirmed));
  const words = row.words.map((word, at) => wordSpan(word, at, isCurrent && at === chosen));
  element.querySelector(".text").replaceChildren(...words.flatMap((word) => [word, " "]));
  const [spot, span] = [element.querySelector(".spot"), row.words[chosen]?.span];
  if (spot) spot.hidden = !span;
  if (spot && span) Object.assign(spot.style, { left: percent(span[0]), width: percent(span[1] - span[0]) });
  const tools = isCurrent ? [editor.isOpen() ? editor.element : panel(row.words[chosen])] : [];
  element.querySelector(".tools").replaceChildren(...tools);
}

function wordSpan(word, at, isCurrent) {
  const span = make("span.word", word.text);
  span.dataset.word = at;
  span.classList.toggle("current", isCurrent);
  span.classList.toggle("confirmed", word.confirmed);
  if (!word.confirmed) {
    span.classList.toggle("changed", word.engine !== null);
    span.classList.toggle("doubtful", word.doubt >= DOUBTFUL);
    span.classList.toggle("very", word.doubt >= VERY_DOUBTFUL);
  }
  if (word.engine) span.title = `The engine read ${word.engine.text}`;
  return span;
}

function panel(word) {
  if (!word) return make("div.panel", button("l", "Type the line"));
  const share = (chance) => (chance < 0.01 ? "<1%" : `${Math.round(100 * chance)}%`);
  const offer = (key, { text }, note) =>
    button(key, text ? make("span.reading", text) : "(no word)", " ", make("small", note));
  return make(
    "div.panel",
    word.doubt !== null && !word.confirmed && make("small", `Doubt ${share(word.doubt)}`),
    word.engine && offer("0", word.engine, "engine"),
    ...alternatives(word).map((each, i) => offer(`${i + 1}`, each, share(each.chance))),
    make(
      "span.actions",
      word.confirmed ? button("x", "Withdraw") : button(" ", "Word is right"),
      button("Enter", "Line is right"),
      button("e", "Edit word"),
      button("l", "Edit line"),
    ),
  );
}
