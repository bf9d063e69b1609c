// <couplint-input>: checks the order code in the <input> inside it. With a `name`, or without one inside, it brings its own.
const TYPING_PAUSE_MS = 120;
const SLOW_MS = 300;
const WATCH_MS = 200; // nothing tells us of a duty that is changed in place
const DEFAULT_TIMEOUT_MS = 4000;
const IME_KEY = 229; // Safari's Enter that ends a composition has this, and no isComposing
const NATIVE_VALUE = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");

// Properties, and the attributes that they mirror.
const TEXTS = { name: "name", defaultValue: "value", placeholder: "placeholder", label: "label", service: "service", timeout: "timeout" };
const FLAGS = { required: "required", disabled: "disabled", readOnly: "readonly", blockOnRequest: "block-on-request" };

class CouplintInput extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = ["name", "value", "placeholder", "label", "lang", "service", "duty", "headers", ...Object.values(FLAGS)];

  /** The answer of /v1/validate for the text on show, or null. */
  result = null;
  state = "empty";

  #internals = this.attachInternals();
  #service = new Service();
  #view = new View({ say: (key) => this.#say(key), enter: (text) => this.#enter(text), retry: () => this.check() });
  #input; // the page's, or our own
  #ofInput; // these two end our listeners
  #ofPage;
  #objects = {}; // `duty` and `headers`, if they were set as properties
  #asked; // the question that the state belongs to
  #timer;
  #request;
  #waiters = [];
  #objections = { ours: "", ofPage: "" }; // to the text. Either keeps the form from being sent
  #forForm = {
    form: () => this.form,
    text: () => this.value,
    isChecking: () => (this.#sync(), this.state === "checking" && this.value.trim() !== "" && this.willValidate),
    settled: () => new Promise((resolve) => (this.#waiters.push(resolve), this.#request || this.check())),
  };

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open", delegatesFocus: true });
    root.adoptedStyleSheets = [STYLE];
    root.append(this.#view.frame);
    this.#use(this.#view.ownInput);
    this.#view.ownInput.addEventListener("change", () => this.dispatchEvent(new Event("change", { bubbles: true })));
    this.addEventListener("click", (event) => event.composedPath()[0] === this && this.#focusAsFromLabel());
    new MutationObserver(() => this.#chooseInput()).observe(this, { childList: true, subtree: true });
  }

  get #isOwn() { return this.#input === this.#view.ownInput; }
  get #control() { return this.#isOwn ? this.#internals : this.#input; }

  get value() { return this.#input.value; }
  // A framework writes the same value back after each key, which must not move the caret.
  set value(text) { if (this.value !== String(text ?? "")) this.#input.value = text ?? ""; }
  /** A duty, as for /v1/validate. */
  get duty() { return objectSetting(this, "duty", this.#objects.duty) ?? null; }
  set duty(duty) { this.#setObject("duty", duty); }
  /** Sent with every request, such as an API key. */
  get headers() { return objectSetting(this, "headers", this.#objects.headers) ?? {}; }
  set headers(headers) { this.#setObject("headers", headers); }
  get form() { return this.#control.form; }
  set form(id) { id ? this.setAttribute("form", id) : this.removeAttribute("form"); }
  get labels() { return this.#control.labels; }
  get willValidate() { return this.#control.willValidate; }
  get validity() { return this.#control.validity; }
  get validationMessage() { return this.#control.validationMessage; }
  checkValidity() { return this.#control.checkValidity(); }
  reportValidity() { return this.#control.reportValidity(); }
  setCustomValidity(message) {
    this.#objections.ofPage = String(message);
    this.#showObjection();
  }
  focus(options) { this.#input.focus(options); }
  blur() { this.#input.blur(); }

  connectedCallback() {
    // What a framework set before this script had loaded would hide the properties of the class.
    for (const name of ["value", "duty", "headers", ...Object.keys(TEXTS), ...Object.keys(FLAGS)].filter((one) => Object.hasOwn(this, one))) {
      const early = this[name];
      delete this[name];
      this[name] = early;
    }
    const { signal } = (this.#ofPage = new AbortController());
    const watch = setInterval(() => this.#sync(), WATCH_MS);
    signal.onabort = () => clearInterval(watch);
    this.getRootNode().addEventListener("reset", () => setTimeout(() => this.#sync()), { capture: true, signal });
    this.getRootNode().addEventListener("formdata", (event) => this.#respell(event), { capture: true, signal });
    checks.add(this.#forForm);
    this.#chooseInput();
    this.#changed();
  }

  disconnectedCallback() {
    this.#ofPage?.abort();
    checks.delete(this.#forForm);
    this.#cancel();
    // A row that is only moved is back by then.
    queueMicrotask(() => this.isConnected || this.#release());
  }

  formResetCallback() { if (this.#isOwn) this.value = this.getAttribute("value"); }
  formStateRestoreCallback(text) { if (this.#isOwn) this.value = text; }
  formDisabledCallback(disabled) { this.#view.ownInput.disabled = this.#view.frame.inert = disabled; }
  formAssociatedCallback(form) { holdRequestSubmit(form); }

  attributeChangedCallback(name, old, value) {
    if (value === old) return;
    if (name === "duty" || name === "headers") delete this.#objects[name];
    if (value === "false" && Object.values(FLAGS).includes(name)) this.removeAttribute(name); // as Vue and React 18 write it
    else if (name === "placeholder") this.#view.ownInput.placeholder = value ?? "";
    else if (name === "readonly") this.#view.ownInput.readOnly = value !== null;
    else if (name === "value") this.value = value;
    else if (name === "name") this.#chooseInput();
    else this.#changed();
  }

  /** Checks the text now. Resolves to true once the answer is on show, or to false if newer text overtook it. */
  async check() {
    this.#changed({ withoutCheck: true });
    const text = this.value;
    if (text.trim()) this.#timer = setTimeout(() => this.#view.showSlowness(), SLOW_MS);
    const request = (this.#request = new AbortController());
    const patience = new Patience(Number(this.timeout) || DEFAULT_TIMEOUT_MS, () => request.abort());
    const answer = await this.#service.answer(text, {
      settingsOf: () => this.#settings(),
      dutyOf: () => this.duty,
      signal: request.signal,
    });
    patience.end();
    if (request !== this.#request) return false;
    this.#cancel();
    this.#present(text, answer);
    return true;
  }

  #chooseInput() {
    let inside = this.querySelector("input:not([type=hidden])");
    // Beside a name of ours, an input only stands in for as long as this script has not loaded.
    if (inside && this.hasAttribute("name")) {
      const hadFocus = inside === this.getRootNode().activeElement;
      this.#use(this.#view.ownInput);
      inside.remove();
      if (inside.value) this.value = inside.value;
      if (hadFocus) this.focus();
      inside = null;
    }
    this.#use(inside ?? this.#view.ownInput);
  }

  #use(input) {
    if (input === this.#input) return;
    this.#ofInput?.abort();
    if (this.#input && !this.#isOwn) {
      delete this.#input.setCustomValidity;
      this.#input.setCustomValidity(this.#objections.ofPage);
    }
    this.#input = input;
    // An input holds one message, so the page's own goes through us.
    this.#objections.ofPage = input.validity.customError ? input.validationMessage : "";
    input.setCustomValidity = (message) => this.setCustomValidity(message);
    const { signal } = (this.#ofInput = new AbortController());
    const on = (name, listener) => input.addEventListener(name, listener, { signal });
    for (const name of ["input", "compositionend"]) on(name, (event) => (event.isComposing ? this.#changed({ withoutCheck: true }) : this.#changed()));
    on("keydown", (event) => this.#isLocked || event.isComposing || event.keyCode === IME_KEY || (this.#view.options.takeKey(event.key, { isCurrent: this.state !== "checking" }) && event.preventDefault()));
    on("keypress", (event) => event.key === "Enter" && this.#submitOnEnter());
    on("invalid", (event) => this.state === "checking" && this.value.trim() && event.preventDefault());
    // A script that sets the value sends no event. React has put a setter of its own here.
    const { get, set } = Object.getOwnPropertyDescriptor(input, "value") ?? NATIVE_VALUE;
    Object.defineProperty(input, "value", { configurable: true, get, set: (text) => (set.call(input, text), this.#sync()) });
    this.#view.showInput({ isOwn: this.#isOwn });
    this.#internals.setValidity({});
    if (this.#asked !== undefined) this.#changed();
  }

  // The browser has selected the text, and the next key would wipe it.
  #focusAsFromLabel() {
    this.focus();
    this.#input.setSelectionRange(this.value.length, this.value.length);
  }

  #setObject(name, value) {
    this.#objects[name] = value ?? null;
    this.#sync();
  }

  #settings() { return { headers: this.headers, service: this.service, lang: this.#language }; }

  #question() {
    try {
      return JSON.stringify([this.value, this.duty, this.#settings()]);
    } catch {
      return JSON.stringify([this.value]);
    }
  }

  get #isLocked() { return this.#input.readOnly || this.#input.matches(":disabled"); }

  #sync() {
    this.#view.lock(this.#isLocked);
    if (this.#question() !== this.#asked) this.#changed();
  }

  get #language() {
    const [wanted] = (this.closest("[lang]")?.lang || navigator.language).toLowerCase().split("-");
    return Object.hasOwn(TRANSLATIONS, wanted) ? wanted : "en";
  }

  #say(key) { return TRANSLATIONS[this.#language][key] ?? WORDS[key]; }

  #cancel() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = undefined;
  }

  // What is on show belongs to the text before this change, and no form leaves on its word.
  #changed({ withoutCheck = false } = {}) {
    this.#cancel();
    this.#asked = this.#question();
    this.result = null;
    this.state = "checking";
    this.#view.showWaiting(this.value);
    this.#nameInput();
    this.#tellForm(this.value, this.#say("checking"));
    // Later, as a listener that renders now would write the old value over the key that its framework has not yet seen.
    setTimeout(() => this.state === "checking" && this.dispatchEvent(new CustomEvent("couplint-checking", { bubbles: true, composed: true })));
    if (this.isConnected && !withoutCheck) this.#timer = setTimeout(() => this.check(), TYPING_PAUSE_MS);
  }

  // A label around the element belongs to the element, not to the input.
  #nameInput() {
    const [ownLabel] = this.#internals.labels ?? [];
    const label = this.getAttribute("label") ?? ownLabel?.textContent.trim();
    if (this.#isOwn || (label && !this.#input.labels?.length && !this.#input.ariaLabel)) this.#input.setAttribute("aria-label", label || this.#say("label"));
  }

  #tellForm(value, objection) {
    this.#objections.ours = (this.value.trim() && objection) || "";
    holdRequestSubmit(this.form);
    if (this.#isOwn) this.#internals.setFormValue(value, this.value);
    this.#showObjection();
  }

  #showObjection() {
    const message = this.#objections.ofPage || this.#objections.ours;
    const isBlank = !this.value.trim();
    if (!this.#isOwn) {
      const isOnlySpaces = this.#input.required && this.value && isBlank;
      return HTMLInputElement.prototype.setCustomValidity.call(this.#input, message || (isOnlySpaces ? this.#say("missing") : ""));
    }
    const flags = { customError: Boolean(message), valueMissing: isBlank && this.required };
    this.#internals.setValidity(flags, message || this.#say("missing"), this.#input.isConnected ? this.#input : undefined);
  }

  #respell({ target, formData }) {
    const { result } = this;
    if (!this.#isOwn && target === this.form && result?.code && result.input === this.value && result.code !== this.value) respell(formData, this.#input, result.code);
  }

  #present(text, answer) {
    const { state, result, completion, failure, dutyFailure } = answer;
    Object.assign(this, { state, result });
    const errors = { dead_end: [completion.dead_end], incomplete: [] }[state] ?? result?.errors ?? [];
    const blocks = result && !result.valid && (state !== "on_request" || this.blockOnRequest);
    this.#tellForm(result?.code ?? text, blocks && (errors[0] ?? result.errors[0]).message);
    this.#input.setAttribute("aria-invalid", Boolean(blocks) && state !== "incomplete");
    this.#view.showAnswer(text, answer, { errors, isInForm: Boolean(this.form) });
    this.#view.lock(this.#isLocked);
    if (failure) console.warn(`couplint: no answer. Check the service, its API keys, and that ${location.origin} is in COUPLINT_CORS_ORIGINS.`, failure);
    if (dutyFailure) console.warn("couplint: some of the duty cannot be used, and was not checked.", dutyFailure);
    const detail = { state, result, errors, problem: (failure ?? dutyFailure)?.problem ?? null };
    this.dispatchEvent(new CustomEvent("couplint-result", { detail, bubbles: true, composed: true }));
    this.#release();
  }

  #release() {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  // As if typed: past any framework's setter, so that the framework takes it for a change.
  #enter(text) {
    if (this.#isLocked) return;
    NATIVE_VALUE.set.call(this.#input, text);
    this.focus();
    this.#input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    this.#input.dispatchEvent(new Event("change", { bubbles: true }));
    this.check();
  }

  // The browser does this itself for the page's input, unless the form has no button whose click could wait.
  #submitOnEnter() {
    const { form } = this;
    const button = form && defaultButtonOf(form);
    if (this.state === "checking" && !this.#request) this.check();
    if (form && (this.#isOwn || (!button && this.#forForm.isChecking()))) setTimeout(() => (button ? button.click() : form.requestSubmit()));
  }
}

for (const [property, name] of Object.entries(TEXTS)) {
  Object.defineProperty(CouplintInput.prototype, property, {
    get() { return this.getAttribute(name) ?? ""; },
    set(text) { text === null || text === undefined ? this.removeAttribute(name) : this.setAttribute(name, text); },
  });
}
for (const [property, name] of Object.entries(FLAGS)) {
  Object.defineProperty(CouplintInput.prototype, property, {
    get() { return this.hasAttribute(name); },
    set(on) { this.toggleAttribute(name, on === "" || (Boolean(on) && on !== "false")); },
  });
}

if (customElements.get("couplint-input")) return;
addEventListener("click", holdClick, true);
customElements.define("couplint-input", CouplintInput);
