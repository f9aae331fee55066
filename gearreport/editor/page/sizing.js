// From a duty to proposals, any of which opens as an ordinary case.

import { button, byId, element, fill, typeset } from "./dom.js";
import { slow } from "./downloads.js";
import { draft, inTurn, load } from "./draft.js";
import { showProblems } from "./problems.js";
import { showVerdict, way } from "./results.js";
import { ask, Refusal } from "./server.js";
import { word } from "./words.js";

let last = null; // the task that was sized, for when the user comes back for another proposal

export function showTask() {
  showVerdict("idle", word("task"), element("p", {}, word("taskHint")));
  fill(byId("proposals"), element("p", {}, slow(".primary", size, word("size"))));
  if (last?.text === draft.text) show(last.outcome);
}

async function size() {
  const task = await inTurn(() => ({ ...draft }));
  try {
    last = { text: task.text, outcome: await ask("size", task) };
    if (task.text === draft.text) show(last.outcome).focus();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (task.text === draft.text) showProblems(error.problems);
  }
}

function show({ heads, proposals, remarks, nearest }) {
  const row = ({ cells, warnings, draft: proposal }) => [
    element("tr", {}, cells.map((cell) => element("td", {}, cell)), element("td", {}, button("", () => load(proposal, { derived: true }), word("take")))),
    warnings && element("tr.warn", {}, element("td.message", { colspan: heads.length + 1 }, word("warnings", warnings))),
  ];
  const table = element("table.proposals", {}, element("tr", {}, heads.map((head) => element("th", {}, typeset(head))), element("td")), proposals.map(row));
  const card = element("section.card", { tabindex: "-1" }, element("h2", {}, word("proposals")), proposals.length > 0 && table, remarks.map((each) => element("p", {}, typeset(each))), nearest && element("p", {}, way(nearest)));
  fill(byId("proposals"), card);
  return card;
}
