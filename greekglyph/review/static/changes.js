// What `correct` changed, one kind of change at a time, to be accepted or rejected.

import * as cases from "./cases.js";
import { clamp, counted, find, giving, make, redraw } from "./dom.js";
import { ask, book, state } from "./session.js";

export const { element, home } = cases;
let kinds = [];
let current = null;
let skipped = 0;

const isSame = (a, b) => a.from === b?.from && a.to === b.to;
const nameOf = (kind) => [...visible(kind.from), " → ", ...visible(kind.to)];

/** Latin o changed to Greek ο would look like no change. */
function visible(grapheme) {
  const note = { "": "nothing", " ": "space" }[grapheme] ?? (/^[a-z]$/i.test(grapheme) && "Latin");
  return [grapheme.trim(), note && make("sub", note)];
}

/**
 * A rejected word gets the engine's whole reading back, since a mixture of the two readings is
 * one that nobody made. It is confirmed only if this change was all that told them apart.
 */
function outcome(each, mark) {
  if (mark === "leave") return null;
  return mark === "accept"
    ? { text: each.after, confirmed: true }
    : { text: each.before, confirmed: each.isEitherOr };
}

/** `skip` cases of the kind are passed over; if none is left, the next kind opens. */
export async function open(wanted = current, skip = 0) {
  const { read } = await ask("progress");
  const fresh = (await ask("kinds")).kinds;
  // The list keeps its order while it is worked through, although the counts fall.
  const rank = (kind) => kinds.findIndex((each) => isSame(each, kind)) + 1 || kinds.length + 1;
  fresh.sort((a, b) => rank(a) - rank(b));
  const isLeft = (kind) => (isSame(kind, wanted) ? kind.count > skip : rank(kind) > rank(wanted));
  const kind = (wanted && fresh.find(isLeft)) ?? fresh[0];
  skip = kind && isSame(kind, wanted) && skip < kind.count ? skip : 0;
  const found = kind ? (await ask("cases", { from: kind.from, to: kind.to, skip })).cases : [];

  const isPartial = read < book.pages.length;
  let notice = kind ? "" : "No change made by greekglyph correct is left to decide.";
  if (isPartial) notice = `From the ${counted(read, "page")} read so far.`;
  [kinds, current, skipped] = [fresh, kind ?? null, skip];
  Object.assign(state, { view: "changes", notice, judged: !isPartial || Boolean(kind) });
  cases.show(found, {
    group: `change ${JSON.stringify([kind?.from, kind?.to])}`,
    place: { view: "changes", kind, skip },
    marks: ["accept", "reject", "leave"],
    usual: () => "accept",
    outcome,
    next: (left) => open(kind, skip + left),
  });
}

export const restore = ({ kind, skip }) => open(kind, skip);
export const reload = () => open(current, skipped);

export const commands = {
  ...cases.commands,
  openKind: { run: (at) => open(kinds[at]) },
  turn: {
    repeats: true,
    run: (by) => open(kinds[clamp(kinds.indexOf(current) + by, kinds.length)]),
  },
};

export const commandOf = (event) =>
  ({ PageUp: ["turn", -1], PageDown: ["turn", 1] })[event.key] ?? cases.commandOf(event);

export function draw() {
  const list = find("#kinds");
  const before = list.look;
  redraw(list, [kinds, current], () =>
    kinds.map((kind, at) => {
      const button = make("button", make("span.reading", ...nameOf(kind)), `${kind.count}`);
      return giving(
        "openKind",
        at,
        Object.assign(button, { ariaCurrent: `${kind === current}`, tabIndex: -1 }),
      );
    }),
  );
  if (list.look !== before)
    list.children[kinds.indexOf(current)]?.scrollIntoView({ block: "nearest" });
  redraw(find("#kind"), current, () => (current ? nameOf(current) : []));
  find("#range").textContent = current
    ? `${skipped + 1} to ${skipped + state.cases.length} of ${current.count}`
    : "";
  cases.draw();
}
