// Errors and warnings: each at its field, and all in one list that leads to them.

import { button, byId, element, fill, typeset } from "./dom.js";
import { draft, state, valueAt } from "./draft.js";
import { fieldsOn, placeOf, reveal, unfold } from "./form.js";
import { sentence } from "./server.js";
import { markLines, showLine } from "./source.js";
import { word } from "./words.js";

let shown = [];

const isKnown = (id) => Boolean(id) && fieldsOn(id).length === id.split(".").filter((step) => !/^\d+$/.test(step)).length;
const nameOf = (id) => {
  const labels = fieldsOn(id).map(({ label }) => label);
  return labels.slice(labels.length > 1 && /^(pair|sizing)\./.test(id) ? 1 : 0).join(" › ");
};
// A message names fields as the YAML does, and here they go by their labels.
export const labelled = (text) => text.replace(/[`«“]([\w.]+)[`»”]/g, (typed, id) => (isKnown(id) ? word("quoted", nameOf(id)) : typed));
const worded = (problem) => labelled(sentence(problem));

// A block that is missing stands for the fields that it needs.
function needed(id) {
  const inner = fieldsOn(id).at(-1).fields ?? [];
  const required = inner.filter((each) => each.required);
  return required.length ? required.flatMap(({ name }) => needed(`${id}.${name}`)) : [id];
}

function sorted(problem) {
  const isBlank = problem.missing && state.fields && isKnown(problem.field) && !valueAt(problem.field.split("."));
  if (!isBlank) return [{ ...problem, kind: "fail" }];
  return needed(problem.field).map((field) => ({ ...problem, field, kind: "blank" }));
}

// Returns whether nothing is wrong but that fields are still empty.
export function showProblems(errors, warnings = []) {
  const earlier = new Set(shown.map(({ field }) => field));
  shown = [...errors.flatMap(sorted), ...warnings.map((each) => ({ ...each, kind: "warn" }))];
  for (const { field, kind } of shown) if (kind !== "warn" && !earlier.has(field) && isKnown(field)) unfold(field);
  const isInnermost = (each, at) => !shown.some(({ field }, other) => field.startsWith(`${each.field}.`) || (field === each.field && other < at));
  const blanks = shown.filter((each, at) => each.kind === "blank" && isInnermost(each, at));
  const others = shown.filter(({ kind }) => kind !== "blank");
  fill(
    byId("problems"),
    others.length > 0 && element("ul.card.problems", {}, others.map((each) => element(`li.${each.kind}`, {}, link(each), typeset(worded(each))))),
    blanks.length > 0 && element("p.chips", {}, blanks.map(chip)),
  );
  markFields();
  markLines(others);
  return !others.some(({ kind }) => kind === "fail");
}

const chip = (problem) =>
  element("button.chip", { type: "button", title: worded(problem), onclick: () => reveal(problem.field) }, typeset(nameOf(problem.field)));

function link({ field, file, line }) {
  if (state.fields && isKnown(field)) return button(".link", () => reveal(field), typeset(nameOf(field)));
  if (line && file === draft.name) return button(".link", () => showLine(line), word("line", line));
  return line && element("b", {}, `${file}:${line} `);
}

export function markFields() {
  const form = byId("form");
  for (const each of form.querySelectorAll("[data-state]")) delete each.dataset.state;
  for (const each of form.querySelectorAll("[aria-invalid]")) each.setAttribute("aria-invalid", "false");
  for (const each of form.querySelectorAll(".message")) fill(each);
  for (const problem of shown) {
    const place = placeOf(problem.field);
    if (!place || place.dataset.state) continue;
    place.dataset.state = problem.kind;
    if (problem.kind !== "blank") fill(byId(`message:${place.dataset.path}`), typeset(worded(problem)));
    if (problem.kind === "fail") byId(problem.field)?.setAttribute("aria-invalid", "true");
  }
}

byId("form").addEventListener("unfold", markFields);
