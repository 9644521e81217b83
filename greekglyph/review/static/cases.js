// Many words side by side, each marked under its picture, and saved together as one step.
//
// A source, the changes of one kind or a replacement, gives `show` its cases and these:
//   group             what tells its marks from those of other sources
//   marks             the marks that a case can have, the usual one first
//   usual(each)       the mark of a case that nobody has marked
//   outcome(each, mark)   the text to save and whether it is confirmed, or null to leave the case
//   next(left)        shows what follows, given how many of these cases are still to be found

import { clamp, counted, find, giving, isWithin, make, redraw } from "./dom.js";
import { textOf } from "./lines.js";
import { excerpt, hasLoaded } from "./pictures.js";
import { book, decision, kept, saveStep, state, warn } from "./session.js";

const CARD_EMS = 7.4;

export const element = find("#batch");
const grid = find("#cases");
export const home = () => grid;
let source = { marks: [] };
let lastCursor = null;

export function show(cases, from) {
  source = from;
  // A case is known by its line and its text, so that its mark outlasts changes around it.
  const counts = new Map();
  for (const each of cases) {
    const name = JSON.stringify([source.group, each.page, each.id, each.before]);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    each.key = `${name}${counts.get(name)}`;
  }
  Object.assign(state, { cases, case: 0 });
  grid.replaceChildren(...cases.map(card));
  grid.scrollTop = 0;
}

const wordsOf = (each) => each.words.slice(each.start, each.stop);
export const isConfirmed = (each) => wordsOf(each).some((word) => word.confirmed);
const markOf = (each) => kept.marks[each.key] ?? kept.marks[source.group] ?? source.usual(each);
const outcomeOf = (each) => source.outcome(each, markOf(each));

/** The cases that would be saved although they have not been on the screen with their pictures. */
function unseen() {
  return state.cases.filter((each, at) => {
    each.isSeen ||= isWithin(grid, grid.children[at]) && hasLoaded(grid.children[at]);
    return !each.isSeen && outcomeOf(each);
  });
}

async function save() {
  const [first] = unseen();
  if (first) {
    state.case = state.cases.indexOf(first);
    grid.children[state.case].scrollIntoView({ block: "start" });
    return warn("Not saved yet: look at these too, and then save");
  }
  const decisions = state.cases.flatMap((each) => {
    const outcome = outcomeOf(each);
    return outcome ? [decision(each, each.start, each.stop, outcome.text, outcome.confirmed)] : [];
  });
  if (decisions.length)
    await saveStep("decisions", decisions, {
      name: counted(decisions.length, "case"),
      place: source.place,
    });
  await source.next(state.cases.length - decisions.length);
}

/** With no `mark`, it gets the next one. */
function mark({ at = state.case, mark }) {
  const each = state.cases[(state.case = at)];
  kept.marks[each.key] =
    mark ?? source.marks[(source.marks.indexOf(markOf(each)) + 1) % source.marks.length];
}

function markAll(isUsual) {
  const mark = source.marks[isUsual ? 0 : 1];
  for (const key of [source.group, ...state.cases.map((each) => each.key)]) kept.marks[key] = mark;
}

const isOffered = () => state.cases.length > 0;
export const commands = {
  mark: { isOffered, run: mark },
  markAll: { isOffered, run: markAll },
  stepCase: {
    isOffered,
    repeats: true,
    run: (by) => (state.case = clamp(state.case + by, state.cases.length)),
  },
  skip: { isOffered, run: () => source.next(state.cases.length) },
  confirm: { isOffered, decides: true, run: save },
};

export function commandOf({ key }) {
  const columns = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[key];
  return by ? ["stepCase", by] : { " ": ["mark", {}], Enter: ["confirm"] }[key];
}

function card(each, at) {
  const isTicked = source.marks.length === 2;
  const controls = isTicked
    ? [
        Object.assign(make("input"), {
          type: "checkbox",
          tabIndex: -1,
          ariaLabel: "Replace this one",
        }),
      ]
    : source.marks.map((mark) =>
        giving(
          "mark",
          { at, mark },
          Object.assign(make("button", mark), { tabIndex: -1, value: mark }),
        ),
      );
  const element = make(
    "div.case",
    excerpt(each, each.start, each.stop, CARD_EMS),
    make("div.reading"),
    make("small"),
    make("div.marks", ...controls),
  );
  element.title = `${book.pages[each.page]}, line ${each.line + 1}`;
  return giving("mark", { at }, element);
}

function fateOf(each, outcome) {
  if (outcome) return outcome.confirmed ? "will be confirmed" : "will be open";
  return isConfirmed(each) ? "confirmed already" : "stays as it is";
}

export function draw() {
  state.cases.forEach((each, at) => {
    const [element, mark, outcome] = [grid.children[at], markOf(each), outcomeOf(each)];
    element.className = `case ${mark}${at === state.case ? " current" : ""}`;
    const [reading, note] = [element.querySelector(".reading"), element.querySelector("small")];
    const standing = textOf(wordsOf(each));
    const fate = fateOf(each, outcome);
    redraw(reading, [outcome, mark], () => [(outcome?.text ?? standing) || "(no word)"]);
    redraw(note, [outcome, mark], () => [
      outcome && outcome.text !== standing ? `for ${standing}; ${fate}` : fate,
    ]);
    for (const control of element.querySelector(".marks").children) {
      if (control.type === "checkbox") control.checked = Boolean(outcome);
      else control.ariaPressed = `${control.value === mark}`;
    }
  });
  const cursor = grid.children[state.case];
  if (cursor !== lastCursor) cursor?.scrollIntoView({ block: "nearest" });
  lastCursor = cursor;
  drawSaveButton();
}

function drawSaveButton() {
  if (element.hidden) return;
  const [hidden, count] = [unseen().length, state.cases.filter(outcomeOf).length];
  find("#save-cases span").textContent = hidden
    ? `Show the other ${hidden}`
    : `Save ${counted(count, "case")}`;
}

grid.addEventListener("scroll", drawSaveButton);
for (const name of ["load", "error"]) grid.addEventListener(name, drawSaveButton, true);
