// Strings only ever become text nodes here, so nothing in a page's file can become markup.

export const find = (selector) => document.querySelector(selector);

/** `make("p.note", "text", child)`; children that are false, null or "" are left out. */
export function make(description, ...children) {
  const [tag, ...classes] = description.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children.filter(Boolean));
  return element;
}

/** Has a click on the element give a command. */
export function giving(command, argument, element) {
  Object.assign(element.dataset, { command, argument: JSON.stringify(argument) });
  return element;
}

/** Builds the children anew only when `look` has changed, so that a button keeps its focus. */
export function redraw(element, look, build) {
  const wanted = JSON.stringify(look);
  if (element.look !== wanted) element.replaceChildren(...build().filter(Boolean));
  element.look = wanted;
}

/** Whether the element shows from top to bottom in a scrolling pane, or else fills it. */
export function isWithin(pane, element) {
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  const shown = Math.min(outer.bottom, inner.bottom) - Math.max(outer.top, inner.top);
  return shown >= Math.min(outer.height, inner.height) - 2;
}

export const percent = (share) => `${100 * share}%`;
export const clamp = (index, length) => Math.max(0, Math.min(index, length - 1));
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
