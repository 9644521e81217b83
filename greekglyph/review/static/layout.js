// Mending a page's layout: its regions, its lines, and their order.

import { choice, question } from "./dialogs.js";
import { make } from "./dom.js";
import { currentRow, currentWord, inOrder, rearrange, textOf } from "./lines.js";
import { excerpt } from "./pictures.js";
import { book, state } from "./session.js";

const neighbour = (by) => state.rows[state.row + by];
const regionCount = () => new Set(state.rows.map((row) => row.region)).size;
const lineName = (row) => `line ${row.line + 1}`;
const regionName = (row) => `region ${row.region + 1}`;

/** `kind` and `values` are a method of the server's `LayoutEdit` and its arguments. */
export function change(kind, values, name, { then, ...more } = {}) {
  const { page, version } = currentRow();
  return rearrange("layout", { page, version, kind, arguments: values }, { name, ...more }, then);
}

/** Each of the other regions, by its number, its type and its first line. */
function otherRegions() {
  const labels = new Map();
  for (const { region, type, words } of state.rows) {
    if (region === currentRow().region || labels.has(region)) continue;
    labels.set(region, `${region + 1} ${type}: ${textOf(words)}`);
  }
  return labels;
}

async function setType(row) {
  const types = new Map(book.types.map((type) => [type, type]));
  const type = await choice(`The type of ${regionName(row)}`, types, "Set the type", row.type);
  if (type && type !== row.type)
    await change("set_type", [row.region, type], `${regionName(row)} is ${type}`);
}

async function joinRegions(row) {
  const other = await choice(`Join ${regionName(row)} with`, otherRegions(), "Join");
  if (other !== undefined) await change("join_regions", [row.region, other], "regions joined");
}

async function transferLine(row) {
  const hasCompany = state.rows.some((each) => each !== row && each.region === row.region);
  const labels = new Map([...(hasCompany ? [["new", "A new region"]] : []), ...otherRegions()]);
  const region = await choice(`Move ${lineName(row)} to`, labels, "Move");
  if (region === "new") await change("detach_line", [row.line], "line moved to a new region");
  else if (region !== undefined) {
    await change("transfer_line", [row.line, region], `line moved to region ${region + 1}`);
  }
}

/** The other part of a line that was cut in two stands beside it, wherever it is in the order. */
async function joinLines(row) {
  const isBeside = ({ box }) =>
    box &&
    row.box &&
    2 * (Math.min(box[3], row.box[3]) - Math.max(box[1], row.box[1])) >
      Math.min(box[3] - box[1], row.box[3] - row.box[1]);
  const others = [
    ...state.rows.filter((each) => each !== row && isBeside(each)),
    neighbour(-1),
    neighbour(1),
  ].filter(Boolean);
  const labels = new Map(
    others.map((each) => [
      each,
      `${each.line + 1}${isBeside(each) ? ", beside it" : ""}: ${textOf(each.words)}`,
    ]),
  );
  const likeliest = others.find(isBeside) ?? others.at(-1);
  const other = await choice(`Join ${lineName(row)} with the line`, labels, "Join", likeliest);
  if (!other) return;
  const then = other.line < row.line ? row.line - 1 : row.line;
  await change("join_lines", [row.line, other.line], "lines joined", { then });
}

function splitLine(row) {
  const [x0, , x1] = row.picture?.box ?? [0, 0, 0];
  const gap = row.picture ? (row.words[state.word - 1].span[1] + currentWord().span[0]) / 2 : 0;
  return change(
    "split_line",
    [row.line, state.word, Math.round(x0 + gap * (x1 - x0))],
    `${lineName(row)} split`,
  );
}

export async function removeLine(row) {
  const text = textOf(row.words);
  const content = [
    text && excerpt(row, 0, row.words.length, 22),
    make("p.reading", text || "(no text)"),
  ].filter(Boolean);
  const answers = { "": "Keep it", remove: "Remove the line" };
  if (!(await question(`Remove ${lineName(row)} from the file?`, content, answers, ""))) return;
  await change("remove_line", [row.line], `${lineName(row)} removed`, { removed: { text } });
}

function moveLine({ line }, by) {
  const to = line + by;
  return change("move_line", [line, to], `line moved to place ${to + 1}`, { then: to });
}

function moveRegion({ region }, by) {
  return change("move_region", [region, region + by], `region moved to place ${region + by + 1}`);
}

/** A command on the current line or its region, offered where `fits` says so. */
export const onRow = (run, fits = () => true, more = {}) => ({
  ...more,
  run: (argument) => run(currentRow(), argument),
  isOffered: (argument) =>
    inOrder() && currentRow() && !currentRow().isNew && fits(currentRow(), argument),
});
const atOnce = { decides: true };

export const commands = {
  setType: onRow(setType),
  joinRegions: onRow(joinRegions, () => regionCount() > 1),
  transferLine: onRow(transferLine, () => state.rows.length > 1),
  joinLines: onRow(joinLines, () => state.rows.length > 1),
  removeLine: onRow(removeLine),
  splitLine: onRow(splitLine, () => state.word > 0, atOnce),
  splitRegion: onRow(
    (row) => change("split_region", [row.line], `${regionName(row)} split`),
    (row) => neighbour(-1)?.region === row.region,
    atOnce,
  ),
  moveLine: onRow(moveLine, (row, by) => neighbour(by)?.region === row.region, atOnce),
  moveRegion: onRow(
    moveRegion,
    (row, by) => state.rows.some((each) => each.region === row.region + by),
    atOnce,
  ),
};
