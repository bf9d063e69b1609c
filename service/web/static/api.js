import { language, say } from "./words.js";

const PATIENCE_MS = 180_000;

// Resolves to the reply's JSON, or its bytes if another type is asked for. Rejects with a message for the user.
export async function ask(path, { query = {}, body, accept, signal } = {}) {
  const url = `v1/${path}?${new URLSearchParams({ ...query, lang: language() })}`;
  const options = {
    method: body === undefined ? "GET" : "POST",
    headers: { Accept: accept ?? "application/json" },
    signal: signal ?? AbortSignal.timeout(PATIENCE_MS),
    body,
  };
  let response;
  try {
    response = await fetch(url, options);
    if (response.ok) return await (accept ? response.blob() : response.json());
  } catch {
    throw new Error(say("unreachable"));
  }
  const problem = await response.json().catch(() => ({}));
  const error = new Error(problem.errors?.map((one) => one.message).join(" ") || problem.detail || say("failed", response.status));
  throw Object.assign(error, { field: problem.errors?.[0]?.field });
}

let tables;

// The rows of a lookup table of the rules in force.
export async function lookup(name) {
  tables ??= (await ask("catalogue")).tables;
  return tables.find((table) => table.name === name)?.rows ?? [];
}

// One line of work in which only the newest request counts, so that a slow reply never overwrites a newer one.
export class Newest {
  #controller;

  constructor(patienceMs = PATIENCE_MS) {
    this.patienceMs = patienceMs;
  }

  cancel() {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  async run(request, done, failed) {
    this.cancel();
    const controller = (this.#controller = new AbortController());
    const deadline = setTimeout(() => controller.abort(), this.patienceMs);
    const [outcome] = await Promise.allSettled([request(controller.signal)]);
    clearTimeout(deadline);
    if (controller !== this.#controller) return;
    if (outcome.status === "fulfilled") done(outcome.value);
    else failed(outcome.reason);
  }
}
