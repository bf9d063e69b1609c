// One file on the Order tab. It is its bytes and what a person has said about them; what it then holds is for the server to say.
import { ask } from "./api.js";
import { language, say } from "./words.js";

const OPTIONS_IN_MESSAGES = /`(column|sheet|encoding|delimiter|mixed)`/g;
const REFUSED = 422;

// The server names an option as a program would, and the page by its label.
export const inPageWords = (message) => message.replace(OPTIONS_IN_MESSAGES, (_, name) => say("quoted", say(name)));
export const reasonOf = (error) => inPageWords(error.problems?.map((one) => one.message).join(" ") || error.message);

export class OrderFile {
  reply; // to the state as it is
  error; // of the last check of the whole file
  checkedIn; // a language
  refusals = new Map(); // of changes that were not taken, the messages by what they were about
  onChange = () => {};
  #waiting = [];
  #work = null;
  #failures = 0;

  // A state has the `options` for reading, the `steps` that Undo takes back, and the `heads` that were typed, by order.
  constructor({ name, bytes, state }) {
    Object.assign(this, { name, bytes, state: { options: { mixed: "1" }, steps: [], heads: {}, ...state } });
  }

  get title() {
    return this.name ?? say("pasted");
  }

  get isBusy() {
    return this.#waiting.length > 0;
  }

  // The state once all that waits has been checked.
  get planned() {
    return after(this.#waiting, this.state);
  }

  get hasEdits() {
    const { steps, heads } = this.planned;
    return steps.length > 0 || Object.values(heads).some((head) => Object.keys(head).length > 0);
  }

  hasBytes(bytes) {
    return this.bytes.length === bytes.length && bytes.every((byte, at) => byte === this.bytes[at]);
  }

  // `next` makes a new state of the old one. Rejects if the server refuses that, and then the state stays.
  change(next) {
    const answer = new Promise((resolve, reject) => this.#waiting.push({ next, resolve, reject }));
    this.#work ??= this.#workOff();
    this.onChange();
    return answer;
  }

  async check() {
    [this.checkedIn, this.error] = [language(), undefined];
    await this.change((state) => state).catch((error) => (this.error = error));
    this.onChange();
  }

  // A download must hold what the screen shows, so it is asked for again if a change has come in meanwhile.
  async download(route, fields) {
    const failures = this.#failures;
    while (this.#work) await this.#work;
    if (this.#failures > failures) throw new Error(say("editRefused"));
    const { state } = this;
    const answer = await this.#send(route, state, fields, { asFile: true });
    return this.planned === state ? answer : this.download(route, fields);
  }

  // All that has come in during one check goes into the next.
  async #workOff() {
    while (this.#waiting.length) await this.#try([...this.#waiting]);
    this.#work = null;
  }

  async #try(changes) {
    const state = after(changes, this.state);
    try {
      [this.reply, this.state, this.error] = [await this.#answerFor(state), state, undefined];
      for (const one of changes) one.resolve();
    } catch (error) {
      if (changes.length > 1 && error.status === REFUSED) {
        for (const one of changes) await this.#try([one]); // the others still count
        return;
      }
      this.#failures += 1;
      for (const one of changes) one.reject(error);
    }
    this.#waiting = this.#waiting.filter((one) => !changes.includes(one));
    this.onChange();
  }

  // A file that cannot be read has no rows, but it is still an order that needs a person.
  async #answerFor(state) {
    try {
      return await this.#send("file", state, { cells: "true" });
    } catch (error) {
      const { mixed, ...howToRead } = state.options;
      if (error.status !== REFUSED || state.steps.length > 0 || !mixed || Object.values(howToRead).some(Boolean)) throw error;
      return { ...(await this.#send("orders", state, {})), results: [], unreadable: error };
    }
  }

  #send(route, { options, steps, heads }, fields, how = {}) {
    const { mixed, ...howToRead } = options;
    const edits = JSON.stringify(steps.flatMap((step) => step.edits));
    const asOrders = mixed && { whole: route === "file" && "true", heads: JSON.stringify(heads) };
    const body = new FormData();
    for (const [key, value] of Object.entries({ ...howToRead, ...asOrders, edits, ...fields })) if (value) body.set(key, value);
    body.set("file", new Blob([this.bytes]), this.name ?? "order.txt");
    return ask(`validate/${route}`, { body, ...how });
  }
}

const after = (changes, state) => changes.reduce((soFar, { next }) => next(soFar), state);

// The service's own message lists the rules by their ids, which mean nothing to a clerk.
export function messageOf({ rule, field, message }, { labels = [] }) {
  const lacking = rule === "not-checked" && labels.find((one) => one.field === field.replace("lines.", "line."));
  return lacking ? say(field.startsWith("lines.") ? "lackingElsewhere" : "lacking", lacking.label) : inPageWords(message);
}
