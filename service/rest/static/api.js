import { keyHeaders } from "./api-key.js";
import { language, say } from "./words.js";

const PATIENCE_MS = 180_000;

// Resolves to the reply's JSON, or to its `blob` and `headers` with `asFile`. Rejects with a message for the user.
export async function ask(path, { query = {}, body, asFile = false, signal } = {}) {
  const url = `v1/${path}?${new URLSearchParams({ ...query, lang: language() })}`;
  const options = {
    method: body === undefined ? "GET" : "POST",
    headers: { ...keyHeaders(), Accept: "application/json" },
    signal: signal ?? AbortSignal.timeout(PATIENCE_MS),
    body,
  };
  let response;
  try {
    response = await fetch(url, options);
    if (response.ok) return asFile ? { blob: await response.blob(), headers: response.headers } : await response.json();
  } catch {
    throw new Error(say("unreachable"));
  }
  if (response.status === 401) {
    dispatchEvent(new Event("key-needed"));
    throw Object.assign(new Error(say("keyFirst")), { status: 401 }); // the service's own words are for programmers
  }
  const problem = await response.json().catch(() => ({}));
  throw Object.assign(new Error(problem.detail || say("failed", response.status)), { status: response.status, problems: problem.errors });
}

// One line of work in which only the newest request counts, so that a slow reply never overwrites a newer one.
export class Newest {
  #controller;

  cancel() {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  async run(request, done, failed) {
    this.cancel();
    const controller = (this.#controller = new AbortController());
    const deadline = setTimeout(() => controller.abort(), PATIENCE_MS);
    const [outcome] = await Promise.allSettled([request(controller.signal)]);
    clearTimeout(deadline);
    if (controller !== this.#controller) return;
    if (outcome.status === "fulfilled") done(outcome.value);
    else failed(outcome.reason);
  }
}
