// The numbers that a book is cited by: choosing them, and going to where they do not count on.

import { question } from "./dialogs.js";
import { make } from "./dom.js";
import { change, onRow } from "./layout.js";
import { currentRow, inOrder, openAt } from "./lines.js";
import { ask, say, state } from "./session.js";

/** `what` is "line" or "page", and `line` is the one that keeps the choice. */
async function choose(what, line, title, number, hint) {
  const input = Object.assign(make("input"), { value: number, maxLength: 20, ariaLabel: title });
  const answers = { yes: "Set the number", count: "Have it counted", "": "Cancel" };
  const answering = question(title, [input, make("p", hint)], answers, input);
  input.select();
  const [answer, typed] = [await answering, input.value.trim()];
  if (answer === "count") await change(`count_${what}`, [line], `${what} counted`);
  else if (answer) await change(`number_${what}`, [line, typed], `${what} is ${typed || "unnumbered"}`);
}

const numberLine = ({ line, cited }) =>
  choose("line", line, "The number of this verse or line", cited.number, "Leave it empty if the line is not counted. The lines around it are counted from it.");

const numberPage = ({ cited }) =>
  choose("page", cited.pageLine, "The number of this page", cited.page, "Leave it empty if the page has none.");

/** It is kept with the open page, since the page's own notice may come after it. */
export const shownBreak = () => (inOrder() && state.sheet.shownBreak) || "";

async function toBreak(by) {
  say("Counting…");
  const { breaks } = await ask("breaks");
  const [page, line] = [currentRow()?.page ?? state.page, currentRow()?.line ?? 0];
  // A break on the line where review opened has not been shown yet.
  const isShown = (each) => shownBreak().endsWith(`${each.message}.`);
  const isAhead = (each) => {
    const distance = each.page - page || each.line - line;
    return distance ? distance * by > 0 : !isShown(each);
  };
  const next = by > 0 ? breaks.find(isAhead) : breaks.findLast(isAhead);
  if (!next) return say(breaks.length ? "No more breaks that way" : "All the numbers count on");
  await openAt({ page: next.page, line: next.line });
  state.sheet.shownBreak = `Break ${breaks.indexOf(next) + 1} of ${breaks.length}, on ${next.message}.`;
  return say("");
}

export const commands = {
  numberLine: onRow(numberLine),
  numberPage: onRow(numberPage),
  toBreak: { run: toBreak },
};

export function citationOf({ cited }) {
  if (!inOrder() || !cited) return "";
  return [cited.number + (cited.isChosen ? " ✓" : ""), cited.speaker].join(" ").trim();
}
