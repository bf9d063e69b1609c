// What the element shows: the input or a slot for the page's, the verdict, the messages and the choices.
class View {
  ownInput = make("input", { part: "input", role: "combobox", "aria-autocomplete": "list", "aria-controls": "options", "aria-expanded": "false",
    "aria-describedby": "status", autocomplete: "off", autocapitalize: "characters", autocorrect: "off", spellcheck: "false" });
  frame = make("div", {});
  #mirror = make("div", { class: "mirror", "aria-hidden": "true" });
  #box = make("div", { class: "box", part: "box" }, make("div", { class: "line" }, this.#mirror, this.ownInput));
  #slot = make("slot", {});
  #status = make("div", { id: "status", class: "status", part: "status", role: "status" });
  #below = make("div", { class: "below", "aria-live": "polite" });

  constructor({ say, enter, retry }) {
    Object.assign(this, { say, enter, retry, options: new Options(this.ownInput, enter) });
    this.frame.append(make("div", { class: "head" }, this.#box, this.#status, this.options.node, this.options.spoken), this.#below);
    this.ownInput.addEventListener("scroll", () => (this.#mirror.scrollLeft = this.ownInput.scrollLeft));
  }

  showInput({ isOwn }) {
    const [shown, other] = isOwn ? [this.#box, this.#slot] : [this.#slot, this.#box];
    if (other.parentNode) other.replaceWith(shown);
  }

  // The text cannot be changed, so nothing is offered in its place.
  lock(isLocked) {
    this.frame.toggleAttribute("data-locked", isLocked);
    for (const one of this.#below.querySelectorAll("button")) one.disabled = isLocked;
  }

  showWaiting(text) {
    this.options.keepThoseThatFit(text);
    this.options.node.setAttribute("aria-label", this.say("next"));
    this.frame.className = "busy";
    this.#below.inert = true;
    this.#mirror.replaceChildren();
  }

  showSlowness() {
    this.frame.className = "";
    this.#status.replaceChildren(make("strong", { part: "verdict checking" }, this.say("slow")));
    this.#below.replaceChildren();
  }

  showAnswer(text, answer, { errors, isInForm }) {
    const { state, result, completion } = answer;
    const faults = result?.input === text ? errors.filter((one) => !isOfDuty(one)) : [];
    this.frame.className = "";
    this.#below.inert = false;
    this.#mirror.replaceChildren(...marked(text, faults));
    this.#mirror.scrollLeft = this.ownInput.scrollLeft;
    this.#status.replaceChildren(...this.#statusLine(answer, isInForm).filter(Boolean));
    this.#below.replaceChildren(
      ...(faults.length && !this.#box.parentNode ? [make("p", { class: "faulty", part: "faulty", "aria-hidden": "true" }, make("code", {}, ...marked(text, faults)))] : []),
      ...errors.flatMap((one) => [make("p", { part: "message" }, one.message), ...this.#allowedValues(one, completion.put_in)]),
      ...(result?.notices ?? []).map((one) => make("p", { part: "notice" }, one.message)),
      ...(result && state !== "incomplete" ? result.suggestions : []).map((one) => this.#suggestion(one, result)),
    );
    this.options.offer(completion.offers, state === "empty" || state === "incomplete");
  }

  #statusLine({ state, result, failure, dutyFailure }, isInForm) {
    if (state === "empty") return [];
    const outcome = dutyFailure && result.valid ? "partly_checked" : result?.errors.every(isOfDuty) && result.duty?.outcome;
    const verdict = make("strong", { class: dutyFailure && result.valid ? "unchecked" : state, part: `verdict ${state}` }, this.say(Object.hasOwn(WORDS, outcome) ? outcome : state));
    if (state !== "unchecked") return [verdict, result.code && make("code", { part: "code" }, result.code)];
    if (failure.problem?.status === 422) return [verdict, failure.problem.errors?.[0]?.message];
    const retry = make("button", { type: "button", part: "retry", onclick: this.retry }, this.say("retry"));
    return [verdict, make("span", {}, this.say("down"), isInForm && ` ${this.say("goOn")}`), retry];
  }

  #allowedValues(error, putIn) {
    const choices = putIn.filter(({ field, value }) => field === error.field && error.allowed?.includes(value));
    const put = ({ value, text }) => make("button", { type: "button", part: "allowed", onclick: () => this.enter(text) }, value);
    return choices.length ? [make("div", { class: "allowed", role: "group", "aria-label": this.say("allowed") }, this.say("allowed"), ...choices.map(put))] : [];
  }

  // What unparsed text meant is a guess, so it is called neither the same part nor another.
  #suggestion({ code, same_part, reason, cautions }, result) {
    const kind = same_part ? "same" : result.code || cautions.length ? "other" : "guess";
    const attributes = { type: "button", class: `suggestion ${kind}`, part: `suggestion ${kind}`, onclick: () => this.enter(code) };
    return make("button", attributes, make("code", {}, code), make("strong", {}, this.say(kind)), make("span", {}, reason));
  }
}
