// A way back for each removed line, which stays on the screen until it is used or dismissed.

import { find, giving, make, redraw } from "./dom.js";
import { openAt, rearrange } from "./lines.js";
import { book, kept } from "./session.js";

const stepWith = (id) => kept.undo.find((step) => step.id === id);
const isPutBack = (step) => kept.undo.some((later) => later.restores === step.id);

async function putBack(id) {
  await openAt(stepWith(id).place);
  await rearrange("put-back", id, { name: "line put back", restores: id });
}

export const commands = {
  putBack: { run: putBack },
  dismiss: { keepsTyping: true, run: (id) => (stepWith(id).isDismissed = true) },
};

export function draw() {
  const steps = kept.undo.filter((step) => step.removed && !step.isDismissed && !isPutBack(step));
  redraw(find("#removals"), [steps, kept.undo.at(-1)?.id], () => steps.reverse().map(notice));
}

/** The last step of all is simply undone, which gives the file its very bytes back. */
function notice(step) {
  const text = make("span.greek", step.removed.text || "an empty line");
  const command = step === kept.undo.at(-1) ? "undo" : "putBack";
  return make(
    "p",
    make("span", `Removed from ${book.pages[step.place.page]}: `, text),
    giving(command, step.id, make("button", "Put it back")),
    giving("dismiss", step.id, make("button", "Dismiss")),
  );
}
