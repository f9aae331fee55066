// The YAML beside the form.

import { byId, element, fill } from "./dom.js";
import { draft, retype } from "./draft.js";

const area = byId("text");
let faulty = new Set();
let typing = 0; // changes of the text that the program has not answered yet

function numberLines() {
  const numbers = area.value.split("\n").map((_, at) => element(faulty.has(at + 1) ? "b" : "span", {}, `${at + 1}\n`));
  fill(byId("lines"), numbers).scrollTop = area.scrollTop;
}

export function showText() {
  if (!typing && area.value !== draft.text) area.value = draft.text;
  numberLines();
}

export function markLines(problems) {
  faulty = new Set(problems.filter(({ file }) => file === draft.name).map(({ line }) => line));
  numberLines();
}

export function toggle(shown = byId("source").hidden) {
  byId("source").hidden = !shown;
  byId("show-text").setAttribute("aria-pressed", shown);
}

// By its number, or by the name of its field.
export function showLine(which) {
  toggle(true);
  const lines = area.value.split("\n");
  const at = Math.max(0, typeof which === "number" ? which - 1 : lines.findIndex((line) => line.includes(`${which}:`)));
  const start = lines.slice(0, at).reduce((sum, line) => sum + line.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[at]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * at) / lines.length - area.clientHeight / 2;
}

area.addEventListener("scroll", () => (byId("lines").scrollTop = area.scrollTop));
area.addEventListener("input", () => {
  typing += 1;
  retype(area.value).finally(() => (typing -= 1));
});
byId("show-text").addEventListener("click", () => toggle());
