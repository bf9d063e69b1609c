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

class Service {
  #refused = new Map(); // so that a later failure of the service lets no known mistake through

  // Gives the `state`, the `result` and the `completion`; or the state "unchecked" and its `failure`.
  async answer(text, settingsOf, signal) {
    const code = Array.from(text.toWellFormed?.() ?? text).slice(0, LONGEST_SENT).join("");
    let duty;
    const ask = async (path, query, hasBody) => {
      const settings = settingsOf();
      duty = settings.duty;
      return this.#ask(path, query, hasBody ? JSON.stringify({ code, duty }) : undefined, settings, signal);
    };
    const [validation, completed] = await Promise.allSettled([text.trim() ? ask("validate", {}, true) : null, ask("complete", { prefix: code, choices: true })]);
    const completion = { next: [], offers: [], put_in: [], ...completed.value };
    // Case and spare spaces do not make a wrong code right, and neither does another duty.
    const alone = code.toUpperCase().replace(/\s+/g, " ").replace(/ ?- ?/g, "-").trim();
    const withDuty = JSON.stringify([alone, duty]);
    if (validation.status === "rejected") {
      const known = this.#refused.get(withDuty) ?? this.#refused.get(alone);
      return { ...(known ?? { state: "unchecked", result: null, completion }), failure: validation.reason };
    }
    const result = validation.value;
    const answer = { state: stateOf(text, result, completion), result, completion };
    for (const key of [alone, withDuty]) this.#refused.delete(key);
    if (result?.errors.length) this.#refused.set(result.errors.every(isOfDuty) ? withDuty : alone, answer);
    if (this.#refused.size > MOST_REMEMBERED) this.#refused.delete(this.#refused.keys().next().value);
    return answer;
  }

  async #ask(path, query, body, { service, lang, headers }, signal) {
    const base = service ? new URL(service.replace(/\/?$/, "/"), document.baseURI) : SCRIPT;
    const url = new URL(`v1/${path}?${new URLSearchParams({ ...query, lang })}`, base);
    const response = await fetch(url, { method: body ? "POST" : "GET", headers: { ...headers, Accept: "application/json" }, body, signal });
    const reply = await response.json();
    if (!response.ok || !(reply.verdict || reply.next)) throw Object.assign(new Error(reply.detail), { problem: reply });
    return reply;
  }
}
