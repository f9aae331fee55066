// The form, built from the program's description of the fields.

import { button, byId, element, fill, typeset } from "./dom.js";
import { change, isTask, state, switchBlock, valueAt } from "./draft.js";
import { showLine } from "./source.js";
import { word } from "./words.js";

const GEARS = ["pinion", "wheel"]; // stand side by side
let described = { sections: [], refused: {}, found: [], first: {} };
let opened = new Set(); // the folds that are open, by path

export const describe = (description) => (described = description);
export const foldAllBut = (paths) => (opened = new Set(paths));

const keyOf = (path) => path.join(".");
const isTyped = (path) => valueAt(path) != null;
const pairKind = () => valueAt(["pair", "kind"]) ?? "external";
const refusedInATask = () => described.refused[valueAt(["sizing", "kind"]) === "worm" ? "worm" : "external"];
const leftOut = () => (isTask() ? [...described.found, ...refusedInATask()] : (described.refused[pairKind()] ?? []));
const asInACase = (path) => keyOf(path).replace(/^sizing\.(?=pinion|wheel)/, "pair.");
const applies = (path) => isTyped(path) || !leftOut().includes(asInACase(path));

export function build() {
  const form = byId("form");
  const { id, selectionStart, selectionEnd } = form.contains(document.activeElement) ? document.activeElement : {};
  const scrolled = form.scrollTop;
  form.classList.toggle("waiting", (form.inert = !state.fields));
  if (!state.fields) return;
  const hidden = isTyped(["sizing"]) ? ["format"] : ["format", "sizing"];
  const shown = described.sections.filter(({ name }) => !hidden.includes(name) && applies([name]));
  fill(form, shown.map(section));
  form.scrollTop = scrolled;
  const focused = id && byId(id);
  if (focused) focused.focus({ preventScroll: true });
  if (focused && selectionStart != null) focused.setSelectionRange?.(selectionStart, selectionEnd);
}

// A change under a YAML anchor reaches other fields too.
export function refresh() {
  for (const each of byId("form").querySelectorAll("input[id]:not([role]), select, textarea")) {
    const value = valueAt(each.id.split("."));
    if (each !== document.activeElement && typeof value === "string" && value !== each.value) each.value = value;
  }
}

// A method is there or not, so its section has a switch.
function section(field) {
  const path = [field.name];
  const id = keyOf(path);
  const hint = element("p.hint", {}, typeset(field.hint));
  if (field.control !== "block") return element("section.card", {}, fold(path, field.label, () => [hint, item(field, path)]));
  const hasSwitch = field.optional && !(field.name === "sizing" && isTask());
  const isOn = !hasSwitch || isTyped(path);
  const onchange = ({ target }) => switchBlock(id, target.checked);
  const toggle = hasSwitch && element("input", { type: "checkbox", role: "switch", id: `on:${id}`, checked: isOn, onchange });
  const title = element("h2", {}, toggle ? element("label", {}, toggle, field.label) : field.label);
  return element(`section.card${isOn ? "" : ".off"}`, { "data-path": id }, element("div.head", {}, title, hint), message(id), isOn && block(field, path));
}

function block(field, path) {
  const fields = field.fields.filter(({ name }) => applies([...path, name]));
  const hasMain = fields.some((each) => each.main);
  const isUp = (each) => each.main || isTyped([...path, each.name]) || (!hasMain && each.control !== "block");
  const rest = fields.filter((each) => !isUp(each));
  const more = rest.length > 0 && fold([...path, "*"], word("more", field.label), () => grid(rest, path), ".more");
  return [grid(fields.filter(isUp), path), more];
}

function grid(fields, path) {
  const isGear = (each) => each.main && GEARS.includes(each.name);
  const isSimple = (each) => !each.fields && !each.item;
  const cells = (chosen) => chosen.map((each) => entry(each, [...path, each.name]));
  const gears = fields.filter(isGear).map((gear) => {
    const own = [...path, gear.name];
    const each = keyOf(own) === "pair.pinion" ? { ...gear, label: described.first[pairKind()] ?? gear.label } : gear;
    const legend = element("legend", { title: each.hint }, each.label);
    return element("fieldset", { "data-path": keyOf(own) }, legend, message(keyOf(own)), block(each, own));
  });
  return [
    fields.some(isSimple) && element("div.grid", {}, cells(fields.filter(isSimple))),
    gears.length > 0 && element("div.gears", {}, gears),
    cells(fields.filter((each) => !isSimple(each) && !isGear(each))),
  ];
}

function entry(field, path) {
  const id = keyOf(path);
  const hint = element("p.hint", { id: `hint:${id}` }, typeset(field.hint));
  if (field.fields || field.item) return fold(path, field.label, () => [hint, item(field, path)]);
  const label = element("label", { for: id }, typeset(field.label), field.required && element("span.star", { "aria-hidden": "true" }, " *"));
  const wide = field.long ? ".wide" : "";
  return element(`div.field${wide}`, { "data-path": id }, label, control(field, path), element("div.under", {}, message(id), hint));
}

function item(field, path) {
  if (field.fields) return block(field, path);
  return field.control === "list" ? list(field, path) : field.control === "table" ? table(field, path) : control(field, path);
}

// Its contents are made when it is first opened: a case has hundreds of fields.
function fold(path, label, contents, kind = "") {
  const id = keyOf(path);
  const body = element("div");
  const summary = element(`summary${isTyped(path) ? ".typed" : ""}`, { id: `fold:${id}` }, typeset(label));
  const details = element(`details${kind}`, { "data-path": id }, summary, message(id), body);
  details.unfold = () => {
    if (!body.hasChildNodes()) fill(body, contents());
    details.open = true;
    opened.add(id);
  };
  summary.addEventListener("click", (event) => {
    if (details.open) return opened.delete(id);
    event.preventDefault();
    details.unfold();
    byId("form").dispatchEvent(new Event("unfold"));
  });
  if (opened.has(id)) details.unfold();
  return details;
}

const message = (id) => element("p.message", { id: `message:${id}` });

function control(field, path, label) {
  const id = keyOf(path);
  const value = valueAt(path) ?? "";
  if (typeof value !== "string") return element("button", { id, type: "button", onclick: () => showLine(path.at(-1)) }, word("inText"));
  // An item of a list stays while it is empty, or the next one would take its place.
  const empty = typeof path.at(-1) === "number" || label ? "" : null;
  const oninput = ({ target }) => change([{ path, value: target.value.trim() || empty }], id === "pair.kind" ? null : id);
  const shared = { id, oninput, "aria-label": label, "aria-required": field.required && "true", "aria-describedby": `message:${id} hint:${id}` };
  if (field.control === "choice") {
    const usual = field.options.find(([name]) => name === field.default);
    const known = field.options.some(([name]) => name === value);
    const options = [
      ...(usual && value === usual[0] ? [] : [["", usual?.[1] ?? "—"]]),
      ...field.options.filter((each) => each !== usual || value === usual[0]),
      ...(known || !value ? [] : [[value, value]]),
    ];
    return element("select", shared, options.map(([name, text]) => element("option", { value: name, selected: name === value }, text)));
  }
  if (field.control === "paragraphs") return element("textarea", { ...shared, rows: label ? 1 : 3 }, value);
  const placeholder = field.default ?? (field.example && word("example", field.example));
  const pattern = field.unit && "[^\\p{L}°]*"; // a unit that is typed hides the usual one
  const input = element("input", { ...shared, value, placeholder, pattern, "aria-invalid": "false", spellcheck: String(field.control === "words") });
  return element("div.input", {}, input, field.unit && element("span", {}, field.unit));
}

function row(path, ...contents) {
  const remove = button(".quiet", () => change([{ path, value: null }]), word("remove"));
  return element("div.row", { "data-path": keyOf(path) }, element("div", {}, contents, message(keyOf(path))), remove);
}

function list(field, path) {
  const items = Array.isArray(valueAt(path)) ? valueAt(path) : [];
  const next = [...path, items.length];
  const add = async () => {
    await change([{ path: next, value: field.item.fields ? {} : "" }]);
    reveal(keyOf(next));
  };
  const one = (own, at) => (field.item.fields ? block({ ...field.item, label: field.label }, own) : control(field.item, own, `${field.label} ${at + 1}`));
  return [items.map((_, at) => row([...path, at], one([...path, at], at))), button(".quiet", add, word("add"))];
}

function table(field, path) {
  const entries = valueAt(path);
  const keys = Object.keys(typeof entries === "object" && entries ? entries : {});
  const key = element("input", { "aria-label": word("original"), placeholder: word("original") });
  const add = async () => {
    const own = [...path, key.value.trim().replace(/\s+/g, " ")];
    if (!own.at(-1)) return key.focus();
    if (!isTyped(own)) await change([{ path: own, value: "" }]);
    reveal(keyOf(own));
  };
  return [
    keys.map((name) => row([...path, name], element("p.key", {}, name), control(field.item, [...path, name], name))),
    element("div.row", {}, element("div.input", {}, key), button(".quiet", add, word("add"))),
  ];
}

// The fields along a dotted path, as far as the form knows it.
export function fieldsOn(id) {
  const found = [];
  let inner = described.sections;
  for (const step of id.split(".").filter((each) => !/^\d+$/.test(each))) {
    const field = inner?.find(({ name }) => name === step);
    if (!field) break;
    found.push(field);
    inner = field.fields ?? field.item?.fields;
  }
  return found;
}

const at = (id) => byId("form").querySelector(`[data-path="${CSS.escape(id)}"]`);

// The field's own place, or that of the nearest block on the page.
export function placeOf(id) {
  const steps = id.split(".");
  return steps.map((_, cut) => at(steps.slice(0, steps.length - cut).join("."))).find(Boolean);
}

export function unfold(id) {
  id.split(".").forEach((_, depth, steps) => {
    const own = steps.slice(0, depth + 1).join(".");
    if (!at(own)) at([...steps.slice(0, depth), "*"].join("."))?.unfold();
    at(own)?.unfold?.();
  });
}

export function reveal(id) {
  unfold(id);
  byId("form").dispatchEvent(new Event("unfold"));
  const place = placeOf(id);
  place?.querySelector("input, select, textarea, button")?.focus({ preventScroll: true });
  place?.scrollIntoView({ block: "center" });
}
