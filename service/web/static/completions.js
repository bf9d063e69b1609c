// The list of possible next fields under the input.
import { byId, element, show } from "./dom.js";

const IME_KEY = 229; // Safari's Enter that ends a composition has this, and no isComposing

export class Completions {
  #input;
  #enter;
  #options = [];
  #active = -1;

  constructor(input, enter) {
    this.#input = input;
    this.#enter = enter;
    input.addEventListener("keydown", (event) => {
      if (!event.isComposing && event.keyCode !== IME_KEY) this.#key(event);
    });
  }

  offer(options) {
    this.#options = options;
    show(
      byId("options"),
      options.map((option, at) =>
        element(
          "li",
          { id: `option-${at}`, role: "option", "aria-selected": "false", onclick: () => this.#choose(at) },
          element("code", {}, option.code.split("-").at(-1)),
          element("span", {}, option.label),
        ),
      ),
    );
    byId("options").scrollTop = 0;
    this.deselect();
    this.#open(options.length > 0);
  }

  close() {
    this.deselect();
    this.#open(false);
  }

  deselect() {
    byId(`option-${this.#active}`)?.setAttribute("aria-selected", "false");
    this.#active = -1;
    this.#input.removeAttribute("aria-activedescendant");
  }

  #open(open) {
    byId("next").hidden = !open;
    this.#input.setAttribute("aria-expanded", open);
  }

  #key(event) {
    const count = this.#options.length;
    const current = !byId("check").hasAttribute("aria-busy");
    if (event.key === "Escape") this.close();
    else if (event.key === "ArrowDown" && count && current) this.#select((this.#active + 1) % count);
    else if (event.key === "ArrowUp" && count && current) this.#select((Math.max(this.#active, 0) + count - 1) % count);
    else if (event.key === "Enter" && this.#active >= 0) this.#choose(this.#active);
    else if (event.key === "Enter") this.#enter(this.#input.value);
    else return;
    event.preventDefault();
  }

  #select(at) {
    this.deselect();
    this.#open(true);
    this.#active = at;
    const option = byId(`option-${at}`);
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    this.#input.setAttribute("aria-activedescendant", option.id);
  }

  #choose(at) {
    const { code, complete } = this.#options[at];
    this.#enter(complete ? code : `${code}-`);
  }
}
