// The same form twice, with a plain <input> and with one inside <couplint-input>. The path chooses the framework.
import { createElement as e, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { createApp } from "vue/dist/vue.esm-bundler.js";

const START = "SFC-030SA2-10B-14B";
const DUTY = { peak_torque_nm: 2 };
const root = document.getElementById("shop");

function ReactForm({ id }) {
  const [code, setCode] = useState(START);
  const [sent, setSent] = useState("");
  const [, setChecks] = useState(0);
  useEffect(() => addEventListener("couplint-checking", () => setChecks((count) => count + 1)), []);
  const send = (data) => setSent(data.get("code"));
  const submit = location.pathname.includes("19") ? { action: send } : { onSubmit: (event) => (event.preventDefault(), send(new FormData(event.target))) };
  const input = e("input", { id: `${id}-code`, name: "code", value: code, onChange: (event) => setCode(event.target.value) });
  return e(
    "form",
    { id, ...submit },
    e("label", { htmlFor: `${id}-code` }, "Code"),
    e("button", { type: "reset" }, "Reset"),
    e("button", { type: "submit" }, "Send"),
    e("div", { className: "state" }, `${code}|${sent}`),
    id === "plain" ? input : e("couplint-input", { duty: DUTY, disabled: false }, input),
  );
}

const VueForm = {
  props: ["id"],
  data: () => ({ code: START, sent: "", checks: 0, duty: DUTY }),
  methods: { send(event) { this.sent = new FormData(event.target).get("code"); } },
  template: `
    <form :id="id" :data-checks="checks" @submit.prevent="send" @reset="code = ''" @couplint-checking="checks++">
      <label :for="id + '-code'">Code</label><button type="reset">Reset</button><button type="submit">Send</button>
      <div class="state">{{ code }}|{{ sent }}</div>
      <input v-if="id === 'plain'" :id="id + '-code'" name="code" v-model="code">
      <couplint-input v-else :duty="duty" :disabled="false" :block-on-request="false"><input :id="id + '-code'" name="code" v-model="code"></couplint-input>
    </form>`,
};

if (location.pathname.includes("react")) createRoot(root).render(["plain", "ours"].map((id) => e(ReactForm, { id, key: id })));
else {
  const app = createApp({ components: { VueForm }, template: `<vue-form id="plain" /><vue-form id="ours" />` });
  app.config.compilerOptions.isCustomElement = (tag) => tag === "couplint-input";
  app.mount(root);
}
