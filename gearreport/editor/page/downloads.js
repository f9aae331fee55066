// The note: to read here, and to download in each format that the program has.

import { button, byId, element, fill } from "./dom.js";
import { draft, inTurn } from "./draft.js";
import { send } from "./server.js";
import { hasWord, word } from "./words.js";

const FIRST = ["pdf", "docx", "dxf"];

// A busy button is not disabled, which would take the keyboard's focus from it.
export function slow(kind, work, label) {
  const made = button(kind, async () => {
    if (made.ariaBusy) return;
    made.ariaBusy = "true";
    await work().finally(() => (made.ariaBusy = null));
  }, label);
  return made;
}

async function made(kind, type) {
  const current = await inTurn(() => ({ ...draft }));
  return URL.createObjectURL(new Blob([await (await send(`note/${kind}`, current)).blob()], { type }));
}

async function download(kind, suffix) {
  const name = draft.name.replace(/\.[^.]*$/, "") + suffix;
  const href = await made(kind, "application/octet-stream");
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

async function read() {
  const frame = byId("note");
  URL.revokeObjectURL(frame.src);
  frame.src = await made("html", "text/html;charset=utf-8");
  byId("reading").showModal();
}

export function offer(formats) {
  const kinds = [...new Set([...FIRST, ...Object.keys(formats)])].filter((kind) => kind in formats);
  const buttons = kinds.map((kind, at) => {
    const name = hasWord(kind) ? word(kind) : kind.toUpperCase();
    const one = slow(at ? "" : ".primary", () => download(kind, formats[kind]), at ? name : word("download", name));
    return Object.assign(one, { ariaLabel: word("download", name), title: hasWord(`${kind}Hint`) ? word(`${kind}Hint`) : "" });
  });
  fill(byId("downloads"), buttons, slow(".read", read, word("readNote")));
}

export function allow(isSound) {
  for (const each of byId("downloads").children) each.disabled = !isSound;
}
