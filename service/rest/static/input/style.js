// How <couplint-input> looks. A page changes that with ::part() and the CSS variables.
const STYLE = new CSSStyleSheet();
STYLE.replaceSync(`
  :host { display: block; --good: var(--couplint-valid, #16663a); --ask: var(--couplint-on-request, #7a4d00);
    --bad: var(--couplint-invalid, #b0221c); --accent: var(--couplint-accent, #1856a0); }
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  p { margin: .4em 0 0; overflow-wrap: anywhere; }
  code, .box { font-family: var(--couplint-font, ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace); }
  .head { position: relative; }
  .box { position: relative; padding: 0 .6em; background: Field; color: FieldText; border: 1px solid #8793a3; border-radius: 6px; }
  .box:focus-within { outline: 3px solid var(--accent); outline-offset: 1px; }
  .line { display: grid; grid-template-columns: minmax(0, 1fr); }
  input, .mirror { grid-area: 1 / 1; width: 100%; height: 2.4em; margin: 0; padding: 0; font: inherit; line-height: 2.4; letter-spacing: inherit; }
  input { color: inherit; background: none; border: 0; outline: 0; }
  .mirror { overflow: hidden; color: transparent; white-space: pre; pointer-events: none; }
  mark { color: inherit; background: none; text-decoration: underline wavy var(--bad) 2px; text-underline-offset: .25em; text-decoration-skip-ink: none; }
  .status { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .7em; min-height: 2em; padding-top: .4em; }
  .valid { color: var(--good); } .on_request, .unchecked { color: var(--ask); } .invalid, .dead_end { color: var(--bad); }
  .allowed { display: flex; flex-wrap: wrap; align-items: baseline; gap: .3em; margin-top: .4em; font-size: .875em; }
  .allowed button { min-width: 2.4em; min-height: 2em; color: var(--accent); font-weight: 700; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .faulty { font-size: 1.1em; line-height: 1.9; white-space: pre-wrap; }
  .busy :is(.status, .below) { opacity: .45; transition: opacity .1s .2s; }
  ul { position: absolute; z-index: 10; width: 100%; max-height: 16em; margin: .2em 0 0; padding: 0; overflow-y: auto; list-style: none;
    color: FieldText; background: Field; border: 1px solid #d3d9e1; border-radius: 6px; }
  button:disabled { cursor: default; }
  [data-locked] :is(ul, .allowed), :host(:not(:focus-within)) ul { display: none; }
  li { display: flex; align-items: baseline; gap: .75em; padding: .5em .75em; cursor: pointer; }
  li code { flex: none; min-width: 4em; font-weight: 700; }
  li:hover, button:hover { background: #8882; }
  li[aria-selected=true] { color: #fff; background: var(--accent); }
  button { font: inherit; color: inherit; background: none; border: 1px solid #8793a3; border-radius: 6px; cursor: pointer; }
  .suggestion { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1em .9em; width: 100%; margin-top: .5em; padding: .55em .8em;
    text-align: left; border-style: dashed; }
  .suggestion code { color: var(--accent); font-weight: 700; overflow-wrap: anywhere; }
  .suggestion :is(strong, span) { font-size: .875em; }
  .suggestion strong { color: var(--ask); }
  .same { border: 2px solid var(--good); } .same strong { color: var(--good); }`);
