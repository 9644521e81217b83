// What is on the screen, and the saving and undoing of decisions.

import { find } from "./dom.js";

const MOST_STEPS = 300;

/** Plain data, so that a copy of it can bring a screen back. `lines` and `changes` fill it. */
export const state = { view: "order", page: 0, notice: "" };
export const book = { pages: [] };
export const steps = { undo: [], redo: [] };

export class Refusal extends Error {
  constructor(message, isConflict = false) {
    super(message);
    this.isConflict = isConflict;
  }
}

export async function ask(path, sent) {
  const headers = { "Content-Type": "application/json" };
  const request = sent && { method: "POST", headers, body: JSON.stringify(sent) };
  let response, answer;
  try {
    response = await fetch(`/api/${path}`, request);
    answer = await response.json();
  } catch {
    const risk = sent ? ", so the last decision may not be saved" : "";
    throw new Refusal(`greekglyph review does not answer${risk}. Is it still running?`);
  }
  if (!response.ok) throw new Refusal(`${answer.error}.`, response.status === 409);
  return answer;
}

export function say(message) {
  find("#status").textContent = message;
}

export function decision(row, start, stop, text, confirmed = true) {
  return { page: row.page, version: row.version, line: row.line, start, stop, text, confirmed };
}

/** Resolves only once the step is on disk. */
export async function saveStep(path, sent) {
  say("Saving…");
  const answer = await ask(path, sent);
  const step = { token: answer.token, screen: structuredClone(state) };
  steps.undo = [...steps.undo.slice(1 - MOST_STEPS), step];
  steps.redo = [];
  say("Saved");
  return answer;
}

/** Gives the fresh rows of the decisions' pages. */
export const save = async (decisions) => (await saveStep("decisions", decisions)).rows;

/** The files get their very bytes back, so the screen from that time is true again. */
export async function revert(from) {
  const step = steps[from].at(-1);
  if (!step) return say(`Nothing to ${from}`);
  const answer = await ask("undo", step.token).catch((error) => {
    if (error.isConflict) steps[from].pop();
    throw error;
  });
  steps[from].pop();
  steps[from === "undo" ? "redo" : "undo"].push({ ...answer, screen: structuredClone(state) });
  Object.assign(state, step.screen);
  say(from === "undo" ? "Undone" : "Redone");
}
