// The picture of a line, or of a stretch of it. Lengths are in ems of the text beside it.

import { make } from "./dom.js";

const EMS_PER_CHARACTER = 0.44;
const TALLEST = 5;

const aspect = ({ box: [x0, y0, x1, y1] }) => (x1 - x0) / (y1 - y0);

/** The width at which its letters are as large as the text's, or else that is `atLeast`. */
export function widthOf(picture, atLeast = 0) {
  const natural = (EMS_PER_CHARACTER * (picture.box[2] - picture.box[0])) / picture.pitch;
  return Math.min(Math.max(natural, atLeast), TALLEST * aspect(picture));
}

export function frameFor(picture) {
  if (!picture) return make("div.absent", "This line has no place on the image");
  const image = Object.assign(make("img"), {
    alt: "The line as printed",
    loading: "lazy",
    draggable: false,
  });
  const frame = make("div.picture", image);
  image.onerror = () => frame.replaceChildren(make("div.absent", "No image"));
  image.src = picture.address;
  return frame;
}

/** Shows the stretch from `left` to `right` of the picture, as it is at this `width`. */
export function crop(frame, picture, width, left, right) {
  Object.assign(frame.style, {
    width: `${right - left}em`,
    height: `${width / aspect(picture)}em`,
  });
  const image = frame.querySelector("img");
  if (image) Object.assign(image.style, { width: `${width}em`, left: `${-left}em` });
}

/** The word of a row with a little on each side, for a card that is `room` wide. */
export function excerpt(row, start, stop, room) {
  const frame = frameFor(row.picture);
  if (!row.picture) return frame;
  const edges = row.words.slice(start, stop).flatMap((word) => word.span);
  const width = widthOf(row.picture);
  const [left, right] = [Math.min(...edges) * width - 0.5, Math.max(...edges) * width + 0.5];
  crop(frame, row.picture, width, left, right);
  frame.style.fontSize = `${Math.min(1.2, room / (right - left))}em`;
  return frame;
}

export const hasLoaded = (element) =>
  [...element.querySelectorAll("img")].every((image) => image.complete || !image.offsetParent);
