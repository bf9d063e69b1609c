// A form counts as invalid while a code is being checked, so that no script sends it. A submission waits instead.
const checks = new Set(); // of each element on the page: its form, and the means to wait for it
const waiting = new WeakMap(); // form → its latest submission

const submits = (button) => ["submit", "image"].includes(button.type);
const stillChecking = (form) => [...checks].filter((one) => one.form() === form && one.isChecking());

// A field's name hides a form's own property, so `form.elements` will not do.
const defaultButtonOf = (form) => [...Node.prototype.getRootNode.call(form).querySelectorAll("button, input")].find((one) => one.form === form && submits(one));

// Of several clicks, the last counts. A change to any row ends the wait, as that is not what the person sent.
async function onceChecked(form, send) {
  const submission = new AbortController();
  waiting.get(form)?.abort();
  waiting.set(form, submission);
  const ofForm = () => [...checks].filter((one) => one.form() === form);
  const sent = new Map(ofForm().map((one) => [one, one.text()]));
  const endIfOfForm = ({ target }) => target.form === form && submission.abort();
  Node.prototype.getRootNode.call(form).addEventListener("input", endIfOfForm, { capture: true, signal: submission.signal });
  await Promise.all(stillChecking(form).map((one) => one.settled()));
  const isAsSent = !submission.signal.aborted && ofForm().every((one) => one.text() === (sent.get(one) ?? ""));
  submission.abort();
  if (isAsSent) send();
}

function holdClick(event) {
  const button = event.composedPath().find((one) => one.matches?.("button, input"));
  const form = button?.form;
  if (!form || !submits(button) || button.formNoValidate || !stillChecking(form).length) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  onceChecked(form, () => (button.form === form ? button.click() : form.requestSubmit()));
}

// No event tells requestSubmit() from checkValidity(), so the form's method is wrapped.
function holdRequestSubmit(form) {
  if (!form || Object.hasOwn(form, "requestSubmit")) return;
  form.requestSubmit = (submitter) => {
    const send = () => HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : undefined);
    if (stillChecking(form).length) onceChecked(form, send);
    else send();
  };
}

// The page's input keeps what was typed, and the form sends the catalogue's spelling.
function respell(formData, { name, value }, code) {
  const entries = [...formData];
  for (const [key] of entries) formData.delete(key);
  for (const [key, one] of entries) formData.append(key, key === name && one === value ? code : one);
}
