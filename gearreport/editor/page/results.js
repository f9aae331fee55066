// The verdict, and what `check` prints under it.

import { button, byId, element, fill, typeset } from "./dom.js";
import { change } from "./draft.js";
import { labelled } from "./problems.js";
import { word } from "./words.js";

const card = (title, ...contents) => element("section.card", {}, element("h2", {}, title), contents);

export function showVerdict(status, title, ...contents) {
  const banner = element(`div.verdict.${status}`, {}, element("h2", {}, title), contents);
  Object.assign(byId("brief"), { textContent: title, className: status });
  if (!banner.isEqualNode(byId("verdict").firstChild)) fill(byId("verdict"), banner); // or it would be read out again
}

export function showSummary(summary, figures) {
  const { status, sentence, results, reserve, drawing, margins, findings, variants, limits } = summary;
  showVerdict(status, word(status), element("p", {}, sentence), results && element("p", {}, typeset(results)), named(findings));
  const failures = findings.length > 0 && card(word("findings"), element("ul.problems", {}, findings.map(finding)));
  fill(
    byId("details"),
    status === "fail" && failures,
    figures.map(({ title, svg }) => card(title, picture(title, svg))),
    drawing && card(word("forDrawing"), element("p", {}, drawing)),
    margins.length > 0 && card(word("margins"), element("table.margins", {}, margins.map(margin)), element("p", {}, typeset(reserve))),
    status !== "fail" && failures,
    variants.length > 0 && card(word("variants"), element("ul.problems", {}, variants.map(variant))),
    limits.length > 0 && card(word("limits"), limits.map(([opening, items]) => element("p", {}, element("b", {}, `${opening} `), items))),
  );
}

// The findings themselves may be far down the panel.
function named(findings) {
  const names = [...new Set(findings.flatMap(({ names: own }) => own))].join("; ");
  return names && button(".link", () => byId("details").querySelector(".problems").scrollIntoView({ block: "center" }), typeset(names));
}

function picture(title, svg) {
  const drawn = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return element("div.figure", { role: "img", "aria-label": title }, drawn);
}

function margin({ name, condition, percent, printed, status }) {
  const bar = element("i");
  bar.style.width = `${Math.min(100, Math.max(3, Math.abs(percent)))}%`;
  const title = element("th", { scope: "row" }, name, element("small", {}, typeset(condition)));
  return element(`tr.${status}`, {}, title, element("td.bar", {}, element("div", {}, bar)), element("td", {}, `${printed}\u00a0%`));
}

const variant = ({ name, status, sentence }) => element(`li.${status}`, {}, element("b", {}, `${name}. `), sentence);

function finding({ status, statements, remedy, ways }) {
  const said = statements.map((each) => element("p", {}, element("b", {}, typeset(each))));
  return element(`li.${status}`, {}, said, element("p", {}, typeset(labelled(remedy))), ways.length > 0 && element("p.chips", {}, ways.map(way)));
}

// Changes that the program has tried, as a button that makes them.
export function way(changes) {
  const told = changes.map((each) => each.told).join("; ");
  const apply = () => {
    byId("results").focus({ preventScroll: true }); // the button is about to go
    return change(changes.map(({ path, value }) => ({ path, value })));
  };
  return button(".chip", apply, word("apply", told));
}
