// Which lines are listed, and where the cursor is: on one page, among doubtful words, or among hits.

import { clamp, counted } from "./dom.js";
import { ask, book, kept, saveStep, say, state } from "./session.js";

export const DOUBTFUL = 0.1;
export const VERY_DOUBTFUL = 0.4;
const AT_ONCE = { doubts: 30, search: 100 };

export const inOrder = () => state.view === "order";
export const currentRow = () => state.rows[state.row];
export const currentWord = () => currentRow()?.words[state.word];
export const isMarked = (word) =>
  !word.confirmed && (word.engine !== null || word.doubt >= DOUBTFUL);
export const textOf = (words) => words.map((word) => word.text).join(" ");
const focusKey = (row) => `${row.page} ${row.id} ${row.focus}`;

/** Enough to find the cursor's word again, whatever has become of the list. */
export const place = () => ({
  view: state.view,
  page: currentRow()?.page ?? state.page,
  id: currentRow()?.id,
  line: currentRow()?.line,
  word: state.word,
});

export async function openPage(page, atEnd = false) {
  const { rows, judged, notice, ...sheet } = await ask(`pages/${page}`);
  const empty = rows.length ? "" : "This page has no lines.";
  Object.assign(state, { view: "order", page, rows, sheet, judged, notice: notice || empty });
  goTo(
    atEnd ? rows.length - 1 : rows.findIndex((row) => row.words.some((word) => !word.confirmed)),
  );
}

/** Opens the page of a `place`, on its word. */
export async function openAt({ page, id, line, word }) {
  await openPage(page);
  const found = state.rows.findIndex((row) => row.id === id);
  if (line !== undefined) goTo(found < 0 ? line : found, word);
}

/**
 * Saves a step that changes the open page's lines, and shows the page again. The cursor goes to a
 * line that the step made, or else to the line whose number is `then`, or else stays with its own.
 */
export async function rearrange(path, sent, step, then = undefined) {
  const [before, known] = [place(), new Set(state.rows.map((row) => row.id))];
  await saveStep(path, sent, { ...step, place: before });
  await openAt(then === undefined ? before : { ...before, id: undefined, line: then });
  const made = state.rows.findIndex((row) => !known.has(row.id));
  if (made >= 0) goTo(made, 0);
}

/** Shows a `place` as it is now on disk: in the open list if that has it, or else on its page. */
export async function restore(wanted) {
  const isThere = (row) => row.page === wanted.page && row.id === wanted.id;
  if (wanted.view === "order" || wanted.view !== state.view) return openAt(wanted);
  await refresh(wanted.page);
  const exact = state.rows.findIndex((row) => isThere(row) && row.focus === wanted.word);
  const at = exact < 0 ? state.rows.findIndex(isThere) : exact;
  if (at < 0) return openAt(wanted);
  goTo(at, wanted.word);
}

/** Fetches a page's listed lines again. Each stays where it is in the list, if it still exists. */
export async function refresh(page) {
  const { rows, judged, notice, ...sheet } = await ask(`pages/${page}`);
  if (inOrder()) Object.assign(state, { rows, sheet, judged, notice });
  else {
    state.rows = state.rows.flatMap((old) => {
      if (old.page !== page) return [old];
      const fresh = rows.find((row) => row.id === old.id);
      return fresh ? [{ ...fresh, focus: followed(old, fresh) }] : [];
    });
  }
  goTo(state.row, state.word);
}

/** A word keeps its distance from the line's end if the words after it are as they were. */
function followed(old, fresh) {
  const moved = old.focus + fresh.words.length - old.words.length;
  const isBehind =
    moved >= 0 && textOf(old.words.slice(old.focus)) === textOf(fresh.words.slice(moved));
  return isBehind ? moved : clamp(old.focus, fresh.words.length);
}

export async function openList(view, query = "") {
  const [rows, more] = await listed(view, query, []);
  Object.assign(state, { view, query, rows, ...more });
  goTo(0);
}

/** Further rows go to the end, so that those on the screen stay where they are. */
async function extendList() {
  const [rows, more] = await listed(state.view, state.query, state.rows);
  Object.assign(state, { rows: [...state.rows, ...rows], ...more });
  return rows.length > 0;
}

/** The next rows of a list that has these already, and what else the screen is to say. */
async function listed(view, query, had) {
  const passed = new Set([...had.map(focusKey), ...(view === "doubts" ? kept.skipped : [])]);
  const { judged } = await ask("progress");
  const answer = await ask(view === "doubts" ? "suspects" : "search", {
    q: query,
    count: passed.size + AT_ONCE[view],
  });
  const rows = answer.rows.filter((row) => !passed.has(focusKey(row))).slice(0, AT_ONCE[view]);
  if (view === "search")
    return [
      rows,
      {
        judged: true,
        notice: `${counted(answer.count, "hit")}. “In order” opens one on its page.`,
      },
    ];
  const isPartial = judged < book.pages.length;
  const isEmpty = !rows.length && !had.length;
  const skipped = kept.skipped.length ? `, but for ${kept.skipped.length} that you skipped` : "";
  let notice = isEmpty ? `No word is left to judge${skipped}.` : "";
  if (isPartial) notice = `Ranked from the ${counted(judged, "page")} judged so far.`;
  return [rows, { judged: !(isPartial && isEmpty), notice }];
}

/** Gives a function that takes in the page's doubts if they have come, but never any new text. */
export async function doubtsSince() {
  const { rows, judged, notice, version } = await ask(`pages/${state.page}`);
  return () => {
    if (!judged || version !== state.sheet.version || rows.length !== state.rows.length) return;
    Object.assign(state, { rows, judged, notice: notice || state.notice });
  };
}

/** A row's place in the list, not counting a new line, which goes when the cursor leaves it. */
export const savedIndex = (index) => (currentRow()?.isNew && index > state.row ? index - 1 : index);

/** With no `word`, to the one that the row is listed for, or else to its first marked one. */
export function goTo(row, word) {
  state.row = clamp(row, state.rows.length);
  const { focus, words = [] } = currentRow() ?? {};
  state.word = clamp(word ?? focus ?? words.findIndex(isMarked), words.length);
}

export async function turnPage(by, atEnd = false) {
  const page = state.page + by;
  if (page >= 0 && page < book.pages.length) await openPage(page, atEnd);
  else say(by > 0 ? "Last page" : "First page");
}

export async function stepRow(by) {
  if (state.rows[state.row + by]) goTo(state.row + by);
  else if (inOrder()) await turnPage(by, by < 0);
  else if (by > 0 && (await extendList())) goTo(state.row + 1);
  else if (by > 0) state.notice = "That is the end of the list.";
}

export function stepWord(by) {
  if (currentRow()?.words[state.word + by]) state.word += by;
  else if (state.rows[state.row + by]) goTo(state.row + by, by > 0 ? 0 : Infinity);
}

/** To the next or the previous marked word, which in a list is the next row's. */
export async function stepMarked(by) {
  if (!inOrder()) {
    const row = currentRow();
    const isSkipped =
      state.view === "doubts" && by > 0 && row?.words[row.focus]?.confirmed === false;
    if (isSkipped) kept.skipped = [...new Set([...kept.skipped, focusKey(row)])];
    return stepRow(by);
  }
  const ahead = state.rows.flatMap((row, r) =>
    row.words.flatMap((word, w) =>
      isMarked(word) && (r - state.row || w - state.word) * by > 0 ? [[r, w]] : [],
    ),
  );
  if (ahead.length) goTo(...ahead.at(by > 0 ? 0 : -1));
  else await turnPage(by, by < 0);
}
