// The whole book as one file.

import { answerTo } from "./dialogs.js";
import { find } from "./dom.js";
import { Field } from "./field.js";
import { fetched, kept, say } from "./session.js";

const dialog = find("#download");
const { format, title, author } = dialog.querySelector("form").elements;
for (const input of [title, author]) new Field(input);

/** A long book takes a while, so the proofreading goes on meanwhile. `complain` gets any error. */
export async function download(complain) {
  for (const input of [title, author]) input.field.reset(kept.download[input.name] ?? "");
  const isWanted = await answerTo(dialog, format);
  kept.download = { title: title.value, author: author.value };
  if (isWanted) fetchFile().catch(complain);
}

async function fetchFile() {
  const name = `${title.value.trim() || "book"}.${format.selectedOptions[0].dataset.suffix}`;
  say(`Making ${name}…`);
  const file = await (await fetched(`book/${format.value}`, kept.download)).blob();
  Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(file),
  }).click();
  say(`Made ${name}`);
}
