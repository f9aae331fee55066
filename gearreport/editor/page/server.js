// Requests to the program. Their paths start with the token, as this file's own does.

import { language, word } from "./words.js";

export class Refusal extends Error {
  constructor(status, problems) {
    super(problems.map(sentence).join(" "));
    Object.assign(this, { status, problems });
  }
}

export const sentence = ({ cause, remedy }) =>
  [cause, remedy].filter(Boolean).map((part) => (/[.?!]$/.test(part) ? part : `${part}.`)).join(" ");

export async function send(path, body) {
  const isFile = body instanceof Blob;
  const response = await fetch(new URL(`../${path}`, import.meta.url), {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json", "Accept-Language": language },
    body: isFile ? body : JSON.stringify({ ...body, language }),
  }).catch(() => null);
  if (response?.ok) return response;
  const told = await response?.json().catch(() => null);
  const cause = word(response?.status === 413 ? "tooLarge" : "stopped");
  throw new Refusal(response?.status, told?.problems ?? [{ field: "", cause }]);
}

export const ask = async (path, body = {}) => (await send(path, body)).json();

// One call of `work` at a time. Those that come meanwhile are served by a single one after it.
export function latest(work) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
