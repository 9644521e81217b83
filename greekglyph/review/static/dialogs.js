// Questions that must be answered before anything else goes on.

import { find, make } from "./dom.js";
import { isHasty } from "./haste.js";

/** Resolves with the value of the button that closed it, or with "" for Esc. */
export async function answerTo(dialog, focused) {
  dialog.returnValue = "";
  dialog.showModal();
  focused?.focus();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  // After a click in the dialog, Chromium gives a text box its focus back but not its caret.
  const back = document.activeElement;
  back.blur();
  back.focus({ preventScroll: true });
  return dialog.returnValue;
}

/**
 * `answers` has each button's label by its value. The focus goes to the button `usual`, or to an
 * element of `content`, or else to no button, so that a stray Enter answers nothing.
 */
export function question(title, content, answers, usual) {
  const buttons = Object.entries(answers).map(([value, label]) =>
    Object.assign(make("button", label), { value, formNoValidate: !value }),
  );
  const heading = Object.assign(make("h2", title), { tabIndex: -1 });
  find("#question form").replaceChildren(heading, ...content, make("p.actions", ...buttons));
  return answerTo(
    find("#question"),
    buttons.find((each) => each.value === usual) ?? usual ?? heading,
  );
}

/** Resolves with a key of the map `labels`, or with undefined if nothing was chosen. */
export async function choice(title, labels, verb, chosen) {
  const keys = [...labels.keys()];
  const list = make("select", ...[...labels.values()].map((label) => new Option(label)));
  Object.assign(list, {
    size: Math.max(2, Math.min(keys.length, 12)),
    required: true,
    ariaLabel: title,
  });
  list.selectedIndex = keys.indexOf(chosen);
  if (await question(title, [list], { yes: verb, "": "Cancel" }, list))
    return keys[list.selectedIndex];
}

// Typing in a list only moves its choice. Enter takes it, as in a text box.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("dialog select")) return;
  event.preventDefault();
  if (!event.repeat && !isHasty()) event.target.form.querySelector(".actions button").click();
});
