// Starting, opening and saving a case.

import { button, byId, element, fill, toast } from "./dom.js";
import { draft, inTurn, isDirty, load, save } from "./draft.js";
import { ask, Refusal } from "./server.js";
import { language, word } from "./words.js";

export const known = { folder: "", examples: [] };

const tile = (onclick, title, hint) => button(".tile", onclick, element("b", {}, title), hint && element("small", {}, hint));

async function replace(fetched) {
  if (isDirty() && !confirm(word("discard"))) return;
  await load(await fetched());
  byId("opening").close();
}

// A new case is written in the language of the page.
export function blank(opened, blocks = "pair:\n") {
  return { ...opened, text: blocks + (language === "ru" ? "" : `\ndocument:\n  language: ${language}\n`) };
}

const fresh = (name, blocks) => () => replace(async () => blank(await ask("new", { name }), blocks));
const example = ({ name, title, hint }) => tile(() => replace(() => ask("new", { name })), title, hint);

export function starts({ brief = false } = {}) {
  return [
    element("div.tiles", {},
      !brief && tile(fresh("pair"), word("fromDrawing"), word("fromDrawingHint")),
      tile(fresh("task", "sizing:\n\nstrength:\n"), word("fromDuty"), word("fromDutyHint")),
      tile(() => byId("upload").click(), word("fromNote"), word("fromNoteHint")),
    ),
    element("h3", {}, word("examples")),
    element("div.tiles", {}, known.examples.slice(0, brief ? 4 : Infinity).map(example)),
  ];
}

async function choose() {
  const cases = (await ask("cases")).map((name) => tile(() => replace(() => ask("open", { name })), name));
  const [ways, ...examples] = starts();
  const own = cases.length > 0 && [element("h3", {}, word("inFolder", known.folder)), element("div.tiles", {}, cases)];
  fill(byId("choices"), ways, own, examples);
  byId("opening").showModal();
}

function askForName(refusal) {
  byId("conflict").textContent = refusal?.message ?? "";
  byId("reload").hidden = !(refusal?.status === 409 && draft.version);
  byId("new-name-label").textContent = word("nameIn", known.folder);
  if (byId("saving").open) return;
  byId("new-name").value = draft.name;
  byId("saving").showModal();
  byId("new-name").setSelectionRange(0, draft.name.lastIndexOf("."));
}

async function saveAs(name) {
  try {
    await save(name);
    byId("saving").close();
    toast(word("saved", name));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    askForName(error);
  }
}

const saveOrAsk = () => (draft.version ? saveAs(draft.name) : askForName());

// While nothing here is unsaved, the page follows its file.
async function follow() {
  const stored = draft.version && (await ask("open", { name: draft.name }).catch(() => null));
  const isNews = await inTurn(() => stored?.name === draft.name && stored.version !== draft.version && !isDirty());
  if (!isNews || stored.text === draft.text) return;
  await load(stored);
  toast(word("reloaded"));
}

byId("open").addEventListener("click", choose);
byId("save").addEventListener("click", saveOrAsk);
byId("save-as").addEventListener("submit", (event) => {
  event.preventDefault();
  const name = byId("new-name").value.trim();
  saveAs(name === draft.name || /\.ya?ml$/i.test(name) ? name : `${name}.yaml`);
});
byId("reload").addEventListener("click", async () => {
  await load(await ask("open", { name: draft.name }));
  byId("saving").close();
});
byId("upload").addEventListener("change", ({ target }) => {
  const [file] = target.files;
  target.value = "";
  if (file) replace(() => ask(`upload?name=${encodeURIComponent(file.name)}`, file));
});
addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.code !== "KeyS") return; // the key, in any layout
  event.preventDefault();
  if (!document.querySelector("dialog[open]")) saveOrAsk();
});
addEventListener("focus", follow);
addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
