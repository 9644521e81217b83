// Telling a second Enter that was meant from one that bounced, or came before there was time to look.

const GLANCE_MILLISECONDS = 300;

let shownAt = 0;
let enteredAt = null;

export const noteNewScreen = () => (shownAt = performance.now());
export const isHasty = () =>
  enteredAt !== null && performance.now() < Math.max(enteredAt, shownAt) + GLANCE_MILLISECONDS;

// Any other key or a click between two Enters shows that the screen has been taken in.
function noteInput({ type, key }) {
  if (type === "keyup" && key === "Enter") enteredAt = performance.now();
  else if (type !== "keyup" && !/^(Enter|Control|Meta|Shift)$/.test(key)) enteredAt = null;
}
for (const type of ["keyup", "keydown", "mousedown"])
  document.addEventListener(type, noteInput, true);
