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
let shown = { skip: 0, count: 0 };

const wanted = () => ({ from: from.value, to: to.value, whole: whole.checked });

function outcome(each, mark) {
  return mark === "replace" ? { text: each.after, confirmed: confirms.checked } : null;
}

export async function open(skip = 0) {
  const query = wanted();
  const answer = query.from
    ? await ask("replacements", { ...query, skip })
    : { cases: [], count: 0 };
  if (skip && !answer.cases.length) return open();
  const isStale = JSON.stringify(query) !== JSON.stringify(wanted());
  shown = { skip, count: answer.count };
  Object.assign(state, {
    view: "replace",
    judged: true,
    notice: query.from && !answer.count ? "No word would change." : HINT,
  });
  cases.show(isStale ? [] : answer.cases, {
    group: `replace ${JSON.stringify([query.from, query.to])}`,
    place: { view: "replace", query, skip },
    marks: ["replace", "leave"],
    // What somebody has proofread is replaced only on purpose.
    usual: (each) =>
      each.words.slice(each.start, each.stop).some((word) => word.confirmed) ? "leave" : "replace",
    outcome,
    next: (left) => (skip + answer.cases.length < answer.count ? open(skip + left) : finish()),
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

export function restore({ query, skip }) {
  from.field.reset(query.from);
  to.field.reset(query.to);
  whole.checked = query.whole;
  return open(skip);
}

export const reload = () => open(shown.skip);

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
  const part = length < shown.count ? `${shown.skip + 1} to ${shown.skip + length} of ` : "";
  find("#range").textContent = length ? part + counted(shown.count, "case") : "";
  cases.draw();
}
