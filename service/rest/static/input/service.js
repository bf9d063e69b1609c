// Asks the service about a text.
const MOST_REMEMBERED = 100;
const LONGEST_SENT = 500; // far past any code, so the verdict is the same, and short enough for every proxy
const SCRIPT = (document.currentScript ?? document.querySelector("script[src*='embed.js']"))?.src ?? location.href;

const isOfDuty = (finding) => finding.field.startsWith("duty");

function stateOf(text, result, { next, dead_end }) {
  if (!text.trim()) return "empty";
  if (result.code !== null) return result.verdict;
  if (next.length || dead_end === null) return "incomplete"; // a field that takes any number has nothing to offer
  const onlyStopsEarly = result.errors.every(({ span }) => span[0] === span[1]);
  return onlyStopsEarly && dead_end ? "dead_end" : "invalid";
}

// A browser sends only a few requests at a time. So a check's time starts anew whenever one ahead of it is answered.
const queue = new Set(); // of Patience, the oldest first

class Patience {
  #timer;

  constructor(milliseconds, giveUp) {
    Object.assign(this, { milliseconds, giveUp });
    queue.add(this);
    this.#restart();
  }

  #restart() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.giveUp, this.milliseconds);
  }

  noteAnswer() {
    const waiting = [...queue];
    if (queue.has(this)) for (const one of waiting.slice(waiting.indexOf(this) + 1)) one.#restart();
  }

  end() {
    clearTimeout(this.#timer);
    queue.delete(this);
  }
}

// A number field that is bound to a duty gives "" while it is empty.
const withoutEmpty = (duty) => JSON.parse(JSON.stringify(duty ?? null, (_, value) => (value === "" ? undefined : value)) ?? "null");

function withoutFields(duty, problems) {
  const rest = structuredClone(duty);
  for (const path of problems.map(({ field }) => field.split(".").slice(1))) {
    if (!path.length) return null;
    delete path.slice(0, -1).reduce((outer, key) => outer?.[key], rest)?.[path.at(-1)];
  }
  return JSON.stringify(rest) === JSON.stringify(duty) ? null : rest;
}

class Service {
  #refused = new Map(); // so that a later failure of the service lets no known mistake through

  // Gives the `state`, the `result` and the `completion`; or the state "unchecked" and its `failure`.
  // If some of the duty could not be used, the code is checked without that, and `dutyFailure` says why.
  async answer(text, { settingsOf, dutyOf, signal, onAnswer }) {
    const code = Array.from(text.toWellFormed?.() ?? text).slice(0, LONGEST_SENT).join("");
    const ask = async (path, query, body) => this.#ask(path, query, body, settingsOf(), signal, onAnswer);
    let [duty, dutyFailure] = [null];
    try {
      duty = withoutEmpty(dutyOf());
    } catch (error) {
      dutyFailure = error;
    }
    const validate = (usable) =>
      ask("validate", {}, JSON.stringify({ code, duty: usable })).catch((error) => {
        const problems = error.problem?.errors ?? [];
        if (usable === null || !problems.length || !problems.every(isOfDuty)) throw error;
        dutyFailure ??= error;
        return validate(withoutFields(usable, problems));
      });
    const [validation, completed] = await Promise.allSettled([text.trim() ? validate(duty) : null, ask("complete", { prefix: code, choices: true })]);
    const completion = { next: [], offers: [], put_in: [], ...completed.value };
    // Case and spare spaces do not make a wrong code right, and neither does another duty.
    const alone = code.toUpperCase().replace(/\s+/g, " ").replace(/ ?- ?/g, "-").trim();
    const withDuty = JSON.stringify([alone, duty]);
    if (validation.status === "rejected") {
      const known = this.#refused.get(withDuty) ?? this.#refused.get(alone);
      return { ...(known ?? { state: "unchecked", result: null, completion }), failure: validation.reason };
    }
    const result = validation.value;
    const answer = { state: stateOf(text, result, completion), result, completion, dutyFailure };
    for (const key of [alone, withDuty]) this.#refused.delete(key);
    if (result?.errors.length) this.#refused.set(result.errors.every(isOfDuty) ? withDuty : alone, answer);
    if (this.#refused.size > MOST_REMEMBERED) this.#refused.delete(this.#refused.keys().next().value);
    return answer;
  }

  async #ask(path, query, body, { service, lang, headers }, signal, onAnswer) {
    const base = service ? new URL(service.replace(/\/?$/, "/"), document.baseURI) : SCRIPT;
    const url = new URL(`v1/${path}?${new URLSearchParams({ ...query, lang })}`, base);
    const response = await fetch(url, { method: body ? "POST" : "GET", headers: { ...headers, Accept: "application/json" }, body, signal });
    onAnswer();
    const reply = await response.json();
    if (!response.ok || !(reply.verdict || reply.next)) throw Object.assign(new Error(reply.detail), { problem: reply });
    return reply;
  }
}
