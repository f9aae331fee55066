// The slider of the crowning. The program computes each pattern; this file only paints it.

import { byId, element, fill } from "./dom.js";
import { change, draft } from "./draft.js";
import { ask, latest } from "./server.js";
import { number, word } from "./words.js";

const UNLOADED = [238, 241, 245];
const COLOURS = [[255, 250, 214], [254, 232, 160], [253, 200, 108], [247, 148, 66], [214, 72, 44], [112, 16, 44]];
const BANDS = 20;
const slider = byId("slider");
let shown = null;
let isMoved = false;

function colour(share) {
  if (share <= 0) return UNLOADED;
  const at = (Math.min(BANDS, Math.ceil(share * BANDS)) - 1) * ((COLOURS.length - 1) / (BANDS - 1));
  const [low, high] = [COLOURS[Math.floor(at)], COLOURS[Math.min(COLOURS.length - 1, Math.ceil(at))]];
  return low.map((part, channel) => part + (high[channel] - part) * (at % 1));
}

// The value at a share of the way along a row of numbers.
function between(row, share) {
  const at = share * (row.length - 1);
  return row[Math.floor(at)] + (row[Math.ceil(at)] - row[Math.floor(at)]) * (at % 1);
}

function paint({ crowning, pressures, width, peak, share, factor, on_the_end: onTheEnd }) {
  const canvas = Object.assign(byId("flank"), { width: 800, height: 130 });
  const image = new ImageData(canvas.width, canvas.height);
  const palette = Array.from({ length: BANDS + 1 }, (_, band) => [...colour((band - 0.5) / BANDS), 255]);
  for (let x = 0; x < image.width; x++) {
    const column = pressures.map((row) => between(row, x / (image.width - 1)));
    for (let y = 0; y < image.height; y++) {
      const band = Math.ceil((BANDS * between(column, 1 - y / (image.height - 1))) / shown.scale);
      image.data.set(palette[Math.min(BANDS, band)], 4 * (y * image.width + x));
    }
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  const depth = word("mm", number(crowning, 3));
  byId("depth").textContent = depth;
  slider.setAttribute("aria-valuetext", depth);
  byId("left-end").textContent = number(-width / 2);
  byId("right-end").textContent = word("mm", number(width / 2));
  const readings = { peak: word("mpa", number(peak)), share: `${number(100 * share)} %`, factor: number(factor, 2), end: word(onTheEnd ? "loaded" : "clear") };
  fill(byId("readings"), Object.entries(readings).map(([key, value]) => element("div", {}, element("dt", {}, word(key)), element("dd", {}, value))));
}

export function showSlider(described) {
  byId("crowning").hidden = !described;
  if (!described) return;
  const checked = { name: draft.name, text: draft.text, note: draft.note };
  if (shown && document.activeElement === slider && isMoved) return Object.assign(shown, { checked }); // the scale must not jump under the hand
  shown = { ...described, checked };
  Object.assign(slider, { min: described.least, max: described.most, value: described.pattern.crowning });
  const key = element("i");
  key.style.background = `linear-gradient(90deg, ${COLOURS.map((each) => `rgb(${each})`)})`;
  fill(byId("key"), "0", key, word("mpa", number(described.scale)));
  paint(described.pattern);
}

export const release = () => (isMoved = false);

const follow = latest(async () => paint(await ask("pattern", { ...shown.checked, crowning: slider.valueAsNumber })));
slider.addEventListener("input", () => {
  isMoved = true;
  follow();
});
slider.addEventListener("change", async () => {
  await change([{ path: shown.path, value: slider.value }], "slider");
  const field = byId(shown.path.join("."));
  if (field) field.value = slider.value;
});
slider.addEventListener("blur", release);
