// All the cases of one change side by side, to be accepted or rejected together.

import { button, clamp, counted, ems, find, lineImage, make, percent } from "./dom.js";
import { ask, book, decision, save, say, state } from "./session.js";

const NEXT_MARK = { accept: "reject", reject: "leave", leave: "accept" };
const CONTEXT = 1.2; // characters shown on each side of a word

const isSame = (a, b) => a.from === b?.from && a.to === b.to;
const nameOf = (kind) => [...visible(kind.from), " → ", ...visible(kind.to)];

/** Latin o changed to Greek ο would look like no change. */
function visible(grapheme) {
  const note = { "": "nothing", " ": "space" }[grapheme] ?? (/^[a-z]$/i.test(grapheme) && "Latin");
  return [grapheme.trim(), note && make("sub", note)];
}

/** `skip` cases of the change are passed over; if none is left, the next change opens. */
export async function open(wanted = null, skip = 0) {
  const { read } = await ask("progress");
  const { kinds } = await ask("kinds");
  // The list keeps its order while it is worked through, although the counts fall.
  const former = state.view === "changes" && wanted ? state.kinds : [];
  const place = (kind) => former.findIndex((each) => isSame(each, kind)) + 1 || former.length + 1;
  kinds.sort((a, b) => place(a) - place(b));
  const isLeft = (kind) => (isSame(kind, wanted) ? kind.count > skip : place(kind) > place(wanted));
  const kind = Math.max(0, wanted ? kinds.findIndex(isLeft) : 0);
  let cases = [];
  if (kinds.length) {
    const { from, to } = kinds[kind];
    skip = isSame(kinds[kind], wanted) && skip < kinds[kind].count ? skip : 0;
    ({ cases } = await ask(`cases?${new URLSearchParams({ from, to, skip })}`));
  }
  const partial = read < book.pages.length;
  let notice = kinds.length ? "" : "No change made by greekglyph correct is left to decide.";
  if (partial) notice = `From the ${counted(read, "page")} read so far. C looks again.`;
  const marks = cases.map(() => "accept");
  Object.assign(state, { view: "changes", kinds, kind, skip, cases, marks, case: 0, notice });
  state.judged = !partial || kinds.length > 0;
}

export const reload = () => open(state.kinds[state.kind], state.skip);

export async function catchUp() {
  if (!state.judged) await open();
}

/** Cases below the window come into view first, so that none is decided unseen. */
function showMore() {
  const { top, bottom } = find(".batch").getBoundingClientRect();
  const ends = [...find(".cases").children].map((each) => each.getBoundingClientRect().bottom);
  const hidden = ends.findIndex((end) => end > bottom + 1);
  if (hidden < 0 || state.case === ends.length - 1) return false;
  const reach = ends[hidden] + (bottom - top) / 2;
  state.case = ends.findLastIndex((end) => end <= reach);
  say("Not saved yet: look at these too, then Enter");
  return true;
}

async function saveMarks() {
  const decisions = state.cases.flatMap((each, at) => {
    const text = { accept: each.accepted, reject: each.rejected }[state.marks[at]];
    return text === undefined ? [] : [decision(each, each.start, each.stop, text)];
  });
  if (decisions.length) await save(decisions);
  await open(state.kinds[state.kind], state.skip + state.cases.length - decisions.length);
  if (decisions.length) say(`Saved ${counted(decisions.length, "case")}`);
}

export async function press(key) {
  if (!state.cases.length) return;
  const columns = getComputedStyle(find(".cases")).gridTemplateColumns.split(" ").length;
  const move = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[key];
  const turn = { PageUp: -1, PageDown: 1 }[key];
  if (move) state.case = clamp(state.case + move, state.cases.length);
  else if (turn) await open(state.kinds[clamp(state.kind + turn, state.kinds.length)]);
  else if (key === " ") state.marks[state.case] = NEXT_MARK[state.marks[state.case]];
  else if (key === "a" || key === "r") state.marks.fill(key === "a" ? "accept" : "reject");
  else if (key === "n") await open(state.kinds[state.kind], state.skip + state.cases.length);
  else if (key === "Enter" && !showMore()) await saveMarks();
}

export async function point(target) {
  if (target.kind !== undefined) return open(state.kinds[target.kind]);
  state.case = Number(target.case);
  await press(" ");
}

// The cases are built once for each batch, so that their pictures are not fetched again.
let drawn = null;

export function draw(main) {
  if (!state.cases.length) return main.replaceChildren();
  if (drawn !== state.cases || !find(".changes")) {
    drawn = state.cases;
    const kinds = make("nav.kinds", ...state.kinds.map(kindButton));
    const cases = make("div.cases", ...state.cases.map(caseFrame));
    main.replaceChildren(make("div.changes", kinds, make("div.batch", heading(), cases)));
    kinds.children[state.kind].scrollIntoView({ block: "nearest" });
  }
  state.cases.forEach((each, at) => {
    const [element, mark] = [find(".cases").children[at], state.marks[at]];
    element.className = `case ${mark}${at === state.case ? " current" : ""}`;
    element.querySelector(".reading").textContent = mark === "reject" ? each.rejected : each.accepted;
    element.querySelector("small").textContent = mark;
  });
  find(".case.current").scrollIntoView({ block: "nearest" });
}

function kindButton(kind, at) {
  const element = make("button", make("span.reading", ...nameOf(kind)), `${kind.count}`);
  element.dataset.kind = at;
  element.ariaCurrent = `${at === state.kind}`;
  return element;
}

function heading() {
  const { kinds, kind, skip, cases } = state;
  return make(
    "div.panel",
    make("h2.greek", ...nameOf(kinds[kind])),
    make("small", `${skip + 1} to ${skip + cases.length} of ${kinds[kind].count}`),
    make(
      "span.actions",
      button("a", "Accept all"),
      button("r", "Reject all"),
      button(" ", "Mark one"),
      button("Enter", "Save as marked"),
      button("n", "Skip"),
    ),
  );
}

function caseFrame(each, at) {
  const picture = each.picture ? crop(each) : make("div.absent", "No image");
  const element = make("div.case", picture, make("div.reading"), make("small"));
  element.dataset.case = at;
  element.title = `${book.pages[each.page]}, line ${each.line + 1}`;
  return element;
}

function crop(each) {
  const { width, height } = each.picture;
  const edges = each.words.slice(each.start, each.stop).flatMap((word) => word.span);
  const left = Math.min(...edges) * width - CONTEXT;
  const shown = Math.max(...edges) * width + CONTEXT - left;
  const image = lineImage(each);
  Object.assign(image.style, { width: percent(width / shown), left: percent(-left / shown) });
  image.loading = "eager";
  const frame = make("div.crop", image);
  Object.assign(frame.style, { width: ems(1.2 * shown), aspectRatio: `${shown} / ${height}` });
  return frame;
}
