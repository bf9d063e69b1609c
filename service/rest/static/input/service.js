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

// A browser sends only a few requests at a time. So the time of every check starts anew whenever a request is answered.
const queue = new Set(); // of Patience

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

  static noteAnswer() {
    for (const one of queue) one.#restart();
  }

  end() {
    clearTimeout(this.#timer);
    queue.delete(this);
  }
}

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// A number field that is bound to a duty gives "" while it is empty. A section of such fields is not given either.
function withoutEmpty(duty) {
  if (!isObject(duty)) return duty === "" ? null : duty;
  const entries = Object.entries(duty).map(([name, value]) => [name, withoutEmpty(value)]);
  const given = entries.filter(([, value]) => value !== null);
  return given.length ? Object.fromEntries(given) : null;
}

// A section such as `feed_screw` needs all its fields, so a fault in one takes out the section.
function withoutFields(duty, problems) {
  const faulty = problems.map(({ field }) => field.split(".")[1]);
  const rest = Object.entries(duty).filter(([name]) => !faulty.includes(name));
  return rest.length < Object.keys(duty).length ? withoutEmpty(Object.fromEntries(rest)) : null;
}

class Service {
  #refused = new Map(); // so that a later failure of the service lets no known mistake through

  // Gives the `state`, the `result` and the `completion`; or the state "unchecked" and its `failure`.
  // If some of the duty could not be used, the code is checked without that, and `dutyFailure` says why.
  async answer(text, { settingsOf, dutyOf, signal }) {
    const code = Array.from(text.toWellFormed?.() ?? text).slice(0, LONGEST_SENT).join("");
    const ask = async (path, query, body) => this.#ask(path, query, body, settingsOf(), signal);
    let [duty, dutyFailure] = [null];
    try {
      duty = withoutEmpty(JSON.parse(JSON.stringify(dutyOf() ?? null)));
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

  async #ask(path, query, body, { service, lang, headers }, signal) {
    const base = service ? new URL(service.replace(/\/?$/, "/"), document.baseURI) : SCRIPT;
    const url = new URL(`v1/${path}?${new URLSearchParams({ ...query, lang })}`, base);
    const response = await fetch(url, { method: body ? "POST" : "GET", headers: { ...headers, Accept: "application/json" }, body, signal });
    Patience.noteAnswer();
    const reply = await response.json();
    if (!response.ok || !(reply.verdict || reply.next)) throw Object.assign(new Error(reply.detail), { problem: reply });
    return reply;
  }
}
