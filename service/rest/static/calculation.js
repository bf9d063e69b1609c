// A form whose answer is shown below it: kept in the address, and marked as stale once the form says something else.
import { remember } from "./address.js";
import { ask, Newest } from "./api.js";
import { byId, element, failure, show } from "./dom.js";
import { blame, textsOf } from "./forms.js";
import { say } from "./words.js";

export class Calculation {
  #newest = new Newest();
  #answered; // the form, as it was when the answer on show was asked for

  // `request` gives the body, and `present` turns the reply into a `status` and a `result` to show.
  // `complete` may add to the reply first.
  constructor(name, { route, request, present, complete = (reply) => reply }) {
    Object.assign(this, { route, request, present, complete, form: byId(`${name}-form`), status: byId(`${name}-status`), result: byId(`${name}-result`) });
    this.stale = element("p", { class: "stale-note", role: "status" });
    this.status.before(this.stale);
    this.form.addEventListener("input", () => {
      // The first change after an answer is a new step, so that Back returns to that answer.
      remember(textsOf(this.form), { step: this.#answered !== undefined && !this.result.classList.contains("stale") });
      this.#markStale();
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      remember(textsOf(this.form));
      this.#run();
    });
  }

  // Once the form has been filled from the address.
  resume() {
    if (this.form.checkValidity()) this.#run();
    else this.#clear();
  }

  #clear() {
    this.#newest.cancel();
    this.#answered = undefined;
    show(this.status);
    show(this.result);
    blame(this.form);
    this.#markStale();
  }

  #run() {
    this.#clear();
    const asked = JSON.stringify(textsOf(this.form));
    show(this.status, say("working"));
    const done = (reply) => {
      const { status, result } = this.present(reply);
      show(this.status, status);
      show(this.result, result);
      this.#answered = asked;
      this.#markStale();
    };
    this.#newest.run((signal) => ask(this.route, { body: JSON.stringify(this.request()), signal }).then((reply) => this.complete(reply, signal)), done, (error) => this.#fail(error));
  }

  #fail(error) {
    const messages = blame(this.form, error.problems);
    show(this.status, messages.length ? messages.map((message) => failure({ message })) : failure(error, () => this.#run()));
    this.form.querySelector("[aria-invalid]")?.focus();
  }

  #markStale() {
    const isStale = this.#answered !== undefined && this.#answered !== JSON.stringify(textsOf(this.form));
    show(this.stale, isStale && say("stale"));
    for (const node of [this.status, this.result]) node.classList.toggle("stale", isStale);
  }
}
