// Elements are made from nodes and text, never from HTML, so the user's text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) made.addEventListener(key.slice(2), value);
    else if (value || value === "") made.setAttribute(key, value === true ? "" : value);
  }
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

export const button = (kind, onclick, ...children) => element(`button${kind}`, { type: "button", onclick }, ...children);

// «K_Hβ» with its subscript lowered, and `code` set apart.
export function typeset(text) {
  return text.split(/`([^`]+)`/).map((part, at) =>
    at % 2
      ? element("code", {}, part)
      : part
          .split(/(?<=(?:^|[^\p{L}_])Δ?\p{L}\]?)_([\p{L}\d]+)/u)
          .map((run, index) => (index % 2 ? element("sub", {}, run) : run)),
  );
}

let fading;

export function toast(text, failed = false) {
  const box = Object.assign(byId("toast"), { textContent: text, className: failed ? "fail" : "" });
  clearTimeout(fading);
  fading = setTimeout(() => (box.textContent = ""), failed ? 12000 : 3000);
}
