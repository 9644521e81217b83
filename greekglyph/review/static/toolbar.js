// The buttons under the lines: other readings of the current word, and what Enter would do.

import { find, giving, make, redraw } from "./dom.js";
import * as editor from "./editor.js";
import { currentWord } from "./lines.js";
import * as newline from "./newline.js";
import { state } from "./session.js";

/** The engine's reading is number 0, and the alternatives follow. */
export function readings() {
  const { engine = null, alternatives = [] } = currentWord() ?? {};
  const isEngines = (each) => ["start", "stop", "text"].every((key) => each[key] === engine?.[key]);
  return [engine, ...alternatives.filter((each) => !isEngines(each))];
}

export const isReadingInBox = () => readings().some((each) => each?.text === editor.input.value);

export function draw() {
  const word = currentWord();
  find("#confirm span").textContent = enterLabel();
  find("#skip span").textContent = state.view === "search" ? "Next hit" : "Skip";
  const enterSkips = state.view === "search" && !editor.isOpen();
  find("#skip kbd").textContent = enterSkips ? "Enter" : "Space";
  find("#confirm kbd").hidden = enterSkips;
  const showsChart =
    editor.field.isBeta && (newline.isOpen() || (editor.isOpen() && !isReadingInBox()));
  find("#beta").hidden = !showsChart;
  find("#readings").hidden = showsChart;
  redraw(find("#readings"), word ?? null, () => [
    word?.doubt > 0 && !word.confirmed && make("small", `Doubt ${share(word.doubt)}`),
    ...readings().map((each, number) => each && offer(each, number)),
  ]);
}

function enterLabel() {
  if (newline.isOpen()) return "Save";
  if (editor.isChanged()) return editor.input.value.trim() ? "Save" : "Remove it";
  return editor.input.value.includes(" ") ? "These are right" : "Word is right";
}

const share = (chance) => (chance < 0.01 ? "<1%" : `${Math.round(100 * chance)}%`);

function offer({ text, chance }, number) {
  // Greek Ι and Latin I would look like one reading twice.
  const hasGreek = [currentWord(), ...readings()].some((each) => /\p{sc=Greek}/u.test(each?.text));
  const script = hasGreek && /\p{sc=Latin}/u.test(text) && "Latin, ";
  const note = make("small", script, number ? share(chance) : "engine");
  const reading = text ? make("span.reading", text) : "(no word)";
  const button = make("button", reading, " ", note, " ", make("kbd.chord", `${number}`));
  return giving("takeReading", number, button);
}
