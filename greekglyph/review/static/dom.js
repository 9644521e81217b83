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

/** A button that does what `key` does. */
export function button(key, ...children) {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  const element = make("button", ...children, " ", make("kbd", name));
  element.dataset.key = key;
  return element;
}

export function lineImage(row) {
  const image = make("img");
  image.alt = "The line as printed";
  image.loading = "lazy";
  image.src = `/api/pages/${row.page}/lines/${row.line}.png`;
  image.onerror = () => image.parentElement?.replaceWith(make("div.absent", "No image"));
  return image;
}

/** Pictures are measured in characters, and drawn about as wide as those of the text. */
export const ems = (characters) => `${0.44 * characters}em`;
export const percent = (share) => `${100 * share}%`;
export const clamp = (index, length) => Math.max(0, Math.min(index, length - 1));
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
