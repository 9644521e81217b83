// What is on the screen, and the steps that have been saved.

import { find } from "./dom.js";

export const state = { view: "order", page: 0, rows: [], cases: [], notice: "" };
export const book = { pages: [], types: [] };

/** What outlasts a reload of the tab, for as long as the same server runs. */
export const kept = { undo: [], redo: [], marks: {}, skipped: [], download: {} };

export function recall(run) {
  const stored = JSON.parse(sessionStorage.getItem("greekglyph"));
  Object.assign(kept, stored?.run === run ? stored : { run });
  addEventListener("pagehide", () => sessionStorage.setItem("greekglyph", JSON.stringify(kept)));
}

export class Refusal extends Error {
  constructor(message, status = 0) {
    super(message);
    this.status = status;
    this.isConflict = status === 409;
  }
}

export async function fetched(path, query = {}, sent = undefined) {
  const headers = { "Content-Type": "application/json" };
  const request = sent && { method: "POST", headers, body: JSON.stringify(sent) };
  const response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, request).catch(() => {
    const risk = sent ? ", so the last decision may not be saved" : "";
    throw new Refusal(`greekglyph review does not answer${risk}. Is it still running?`);
  });
  if (!response.ok) throw new Refusal(`${(await response.json()).error}.`, response.status);
  return response;
}

export const ask = async (path, query) => (await fetched(path, query)).json();
export const send = async (path, sent) => (await fetched(path, {}, sent)).json();

export const say = (message) => (find("#status").textContent = message);
/** It has a place of its own, so that the news of a save that ends later does not hide it. */
export const warn = (message) => (find("#warning").textContent = message);

export function decision(row, start, stop, text, confirmed = true) {
  return { page: row.page, version: row.version, line: row.line, start, stop, text, confirmed };
}

/**
 * Resolves only once the step is on disk. `step` has its `name`, and the `place` to which undoing
 * it leads.
 */
export async function saveStep(path, sent, step) {
  say("Saving…");
  const { token } = await send(path, sent);
  kept.undo.push({ ...step, token, id: token });
  kept.redo = [];
  say(`Saved: ${step.name}`);
}

/** Undoes or redoes the last step, and gives it. The files get their very bytes back. */
export async function revert(from) {
  const step = kept[from].at(-1);
  if (!step) return say(`Nothing to ${from}`);
  const { token } = await send("undo", step.token).catch((error) => {
    // A step that is too old, or whose file has changed since, will never be undone.
    if (error.isConflict || error.status === 400) kept[from].pop();
    throw error;
  });
  kept[from].pop();
  kept[from === "undo" ? "redo" : "undo"].push({ ...step, token });
  say(`${from === "undo" ? "Undone" : "Redone"}: ${step.name}`);
  return step;
}
