// The case being edited. Its text is the only truth: the form asks the program to change it.

import { ask } from "./server.js";

export const draft = { name: "", text: "", version: "", note: "" };
export const state = { fields: {}, stored: "", history: [] }; // `fields` is null while the YAML is broken
export const events = new EventTarget();

const KEPT_STEPS = 200;
let queue = Promise.resolve();
let waiting = 0; // changes that the program has not answered yet
let isReshaped = false;
let run = null; // of changes from one control, with the text before the first

const announce = (reshaped) => events.dispatchEvent(new CustomEvent("change", { detail: { reshaped } }));

export function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done.then(); // a promise of its own, whose failure the line above does not hush
}

export const isSettled = () => !waiting;
export const isDirty = () => draft.text !== state.stored;
export const isTask = () => state.fields?.sizing != null && state.fields.pair == null;
export const valueAt = (path) => path.reduce((holder, step) => (typeof holder === "object" ? holder?.[step] : undefined), state.fields);

async function take(text, changes, source) {
  const answer = await ask("edit", { text, changes });
  if (answer.text !== draft.text && !(source && run?.source === source)) {
    state.history = [...state.history, draft.text].slice(-KEPT_STEPS);
    run = source ? { source, text: draft.text } : null;
  }
  draft.text = answer.text;
  state.fields = answer.fields;
}

// Each keystroke is applied to the text before the first, so a field that is cleared and typed again keeps its line.
export function change(changes, source = null) {
  waiting += 1;
  return inTurn(async () => {
    await take(source && run?.source === source ? run.text : draft.text, changes, source).finally(() => (waiting -= 1));
    isReshaped ||= !source;
    announce(isReshaped && !waiting); // a form rebuilt any sooner would lack what is being typed
    isReshaped &&= waiting > 0;
  });
}

const switchedOff = new Map(); // by block: what it held, and the text before and after

const leaves = (path, value) =>
  typeof value === "string"
    ? [{ path, value }]
    : Object.entries(value ?? {}).flatMap(([step, inner]) => leaves([...path, Array.isArray(value) ? Number(step) : step], inner));

// A method that is switched on again gets its fields back; with defaults in their place, a failing design might pass.
export async function switchBlock(name, isOn) {
  const before = await inTurn(() => ({ text: draft.text, held: leaves([name], valueAt([name])) }));
  const kept = switchedOff.get(name);
  if (isOn && kept?.after === before.text) return retype(kept.text, null);
  if (isOn) return change([{ path: [name], value: {} }, ...(kept?.held ?? [])]);
  await change([{ path: [name], value: null }]);
  switchedOff.set(name, { ...before, after: draft.text });
}

export const retype = (text, source = "text") =>
  inTurn(async () => {
    await take(text, [], source);
    announce(true);
  });

export const undo = () =>
  inTurn(async () => {
    const history = state.history.slice(0, -1);
    await take(state.history.at(-1) ?? draft.text, [], null);
    state.history = history;
    announce(true);
  });

// A `derived` case is unsaved work, and undoing leads back to what it came from.
export const load = (opened, { derived = false } = {}) =>
  inTurn(async () => {
    const history = derived ? [draft.text] : [];
    await take(opened.text, [], null);
    Object.assign(draft, opened);
    Object.assign(state, { stored: derived ? "" : opened.text, history });
    run = null;
    switchedOff.clear();
    events.dispatchEvent(new Event("load"));
    announce(true);
  });

export const save = (name) =>
  inTurn(async () => {
    const version = name === draft.name ? draft.version : "";
    Object.assign(draft, await ask("save", { ...draft, name, version }));
    state.stored = draft.text;
    announce(false);
  });
