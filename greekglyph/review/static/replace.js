// Find and replace over the whole book. Finding only lists the cases; saving them is a step apart.

import * as cases from "./cases.js";
import { counted, find } from "./dom.js";
import { Field } from "./field.js";
import { ask, state } from "./session.js";

export const { element, commandOf } = cases;
const form = find("#replace");
const { from, to, whole, confirms } = form.elements;
export const home = () => (state.cases.length || shown.isDone ? cases.home() : from);
const HINT =
  "Accents and capitals count. Nothing is replaced until you have seen the cases and saved them.";
let shown = { first: 0, count: 0 };

const wanted = () => ({ from: from.value, to: to.value, whole: whole.checked });

function outcome(each, mark) {
  return mark === "replace" ? { text: each.after, confirmed: confirms.checked } : null;
}

/** Lists the cases from the page `first` on. */
export async function open(first = 0) {
  const query = wanted();
  const none = { cases: [], count: 0, next: null };
  const {
    cases: found,
    count,
    next,
  } = query.from ? await ask("replacements", { ...query, skip: first }) : none;
  const isStale = JSON.stringify(query) !== JSON.stringify(wanted());
  shown = { first, count };
  let notice = query.from && !count ? "No word would change." : HINT;
  if (count && !query.to)
    notice = "“Replace with” is empty, so saving these deletes what was found.";
  Object.assign(state, { view: "replace", judged: true, notice });
  cases.show(isStale ? [] : found, {
    group: `replace ${JSON.stringify([query.from, query.to])}`,
    place: { view: "replace", query, first },
    marks: ["replace", "leave"],
    // What somebody has proofread is replaced only on purpose.
    usual: (each) => (cases.isConfirmed(each) ? "leave" : "replace"),
    outcome,
    next: () => (next === null ? finish() : open(next)),
  });
}

/** The cases are not sought again, since the new text may hold the old and be offered twice. */
function finish() {
  clear();
  shown.isDone = true;
  state.notice = "That was the last of them. “Find” looks again.";
}

function clear() {
  state.cases = [];
  cases.home().replaceChildren();
}

export function restore({ query, first }) {
  from.field.reset(query.from);
  to.field.reset(query.to);
  whole.checked = query.whole;
  return open(first);
}

export const reload = () => open(shown.first);

export const commands = {
  ...cases.commands,
  // The focus stays in the form, so that a second Enter finds again and saves nothing.
  find: {
    run: () => open(),
    focus: () => (form.contains(document.activeElement) ? document.activeElement : from),
  },
  // Cases that no longer answer to the form must not be saved.
  retyped: { run: clear, focus: () => document.activeElement },
  redraw: { run: () => {}, focus: () => document.activeElement },
};

/** `perform` gives a command. */
export function listen(perform) {
  for (const input of [from, to])
    new Field(input, true).addEventListener("change", () => perform("retyped"));
  whole.addEventListener("change", () => perform("find"));
  confirms.addEventListener("change", () => perform("redraw"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    perform("find");
  });
}

export function draw() {
  const { length } = state.cases;
  const part = length < shown.count ? `The first ${length} of ` : "";
  find("#range").textContent = length ? part + counted(shown.count, "case") : "";
  cases.draw();
}
