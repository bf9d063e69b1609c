// A shop's form with the code bound to state, in each framework. The path chooses one, and the build React's version.
import { createElement as e, useState } from "react";
import { createRoot } from "react-dom/client";
import { createApp } from "vue/dist/vue.esm-bundler.js";

const START = "SFC-030SA2-10B-14B";
const root = document.getElementById("shop");

function ReactShop() {
  const [code, setCode] = useState("");
  const [sent, setSent] = useState("");
  const onInput = (event) => setCode(event.target.value);
  const onSubmit = (event) => (event.preventDefault(), setSent(new FormData(event.target).get("code")));
  return e(
    "div",
    null,
    e("form", { id: "order", onSubmit }, e("button", { id: "send" }, "Add to cart")),
    e("button", { id: "preset", onClick: () => setCode(START) }, "Preset"),
    e("output", { id: "state" }, code),
    e("output", { id: "sent" }, sent),
    e("couplint-input", { name: "code", form: "order", label: "Code", placeholder: "SFC", required: true, value: code, onInput }),
  );
}

if (location.pathname.includes("react")) createRoot(root).render(e(ReactShop));
else {
  const app = createApp({
    data: () => ({ code: "", sent: "" }),
    methods: { send(event) { this.sent = new FormData(event.target).get("code"); } },
    template: `
      <form id="order" @submit.prevent="send"><button id="send">Add to cart</button></form>
      <button id="preset" @click="code = '${START}'">Preset</button>
      <output id="state">{{ code }}</output><output id="sent">{{ sent }}</output>
      <couplint-input v-model="code" name="code" form="order" label="Code" placeholder="SFC" required></couplint-input>`,
  });
  app.config.compilerOptions.isCustomElement = (tag) => tag === "couplint-input";
  app.mount(root);
}

