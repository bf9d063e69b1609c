// The main flows of <couplint-input> and the page. Puppeteer can drive a stock Firefox, which Playwright cannot.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { buildSync } from "esbuild";
import puppeteer from "puppeteer-core";

const { SERVICE_URL, SHOP_PORT, BROWSER, BROWSER_PATH } = process.env;
const [SWAPPED, IN_ORDER] = ["SFF-070SS-25B-18B-90N", "SFF-070SS-18B-25B-90N"];
const downloads = resolve(".");

const bundle = (file, alias) => buildSync({ entryPoints: [file], bundle: true, write: false, alias }).outputFiles[0].text;
const REACT_18 = { react: "react-18", "react-dom": "react-dom-18" };
const scripts = Object.fromEntries(["shops", "twins"].flatMap((name) => [[`${name}18`, bundle(`${name}.js`, REACT_18)], [`${name}19`, bundle(`${name}.js`, {})]]));
const embed = `<script src="${SERVICE_URL}/embed.js"></script>`;
const shop = createServer(({ url }, response) => {
  const version = `${url.includes("twins") ? "twins" : "shops"}${url.includes("18") ? 18 : 19}`;
  response.setHeader("Content-Type", url.endsWith(".js") ? "text/javascript" : "text/html");
  const page = `<!doctype html><html lang="en"><meta charset="utf-8">${url.includes("late") ? "" : embed}<div id="shop"></div><script src="/${version}.js"></script>`;
  response.end(url.endsWith(".js") ? scripts[version] : page);
}).listen(SHOP_PORT, "127.0.0.1");

const browser = await puppeteer.launch({
  browser: BROWSER,
  executablePath: BROWSER_PATH,
  args: BROWSER === "chrome" ? ["--no-sandbox"] : [],
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
  ...(BROWSER === "chrome" && { downloadBehavior: { policy: "allow", downloadPath: downloads } }),
});
const page = await browser.newPage();
const errors = [];
page.on("pageerror", (error) => errors.push(error.message));

async function until(what, probe) {
  for (let tries = 0; tries < 300; tries++, await pause(100)) if (await probe()) return;
  assert.fail(`${page.url()}: waited in vain for ${what}. ${errors}`);
}
const textOf = (selector) => page.$eval(selector, (node) => node.textContent).catch(() => "");
const shows = (selector, text) => until(`${text} in ${selector}`, async () => (await textOf(selector)).includes(text));
const STATUS = "couplint-input >>> .status";

async function boundToState(path) {
  await page.goto(`http://127.0.0.1:${SHOP_PORT}/${path}`);
  await page.locator("#preset").click();
  if (path.includes("late")) await page.addScriptTag({ url: `${SERVICE_URL}/embed.js` });
  await shows(STATUS, "ValidSFC-030SA2-10B-14B");
  await page.$eval("couplint-input >>> input", (input) => (input.focus(), input.select()));
  await page.keyboard.type(SWAPPED);
  await shows("#state", SWAPPED);
  await page.click("#send");
  await shows(STATUS, "Invalid");
  assert.equal(await textOf("#sent"), "");
  await page.locator("couplint-input >>> .suggestion").click();
  await shows("#state", IN_ORDER);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await shows("#sent", IN_ORDER);
}

// After each action, the input and the state are as they are with a plain input.
async function likeAPlainInput(path) {
  await page.goto(`http://127.0.0.1:${SHOP_PORT}/twins-${path}`);
  await page.waitForSelector("#ours input");
  if (path.includes("late")) await page.addScriptTag({ url: `${SERVICE_URL}/embed.js` });
  await shows(STATUS, "suits this duty");
  const retype = async (id, text) => (await page.$eval(`#${id} input`, (input) => (input.focus(), input.select())), page.keyboard.type(text));
  const actions = [
    (id) => retype(id, IN_ORDER.slice(0, -1)),
    async (id) => (await page.click(`#${id} label`), page.keyboard.type("N")),
    async (id) => (await retype(id, IN_ORDER), await page.keyboard.press("Enter"), shows(`#${id} .state`, `|${IN_ORDER}`)),
    (id) => page.click(`#${id} [type=reset]`),
    async (id) => (await retype(id, "SFC-040SA2-13B-15B"), await page.click(`#${id} [type=submit]`), shows(`#${id} .state`, "|SFC-040SA2-13B-15B")),
  ];
  const seen = (id) => page.$eval(`#${id}`, (form) => `${form.querySelector("input").value} ${form.querySelector(".state").textContent}`);
  for (const act of actions) {
    for (const id of ["plain", "ours"]) await act(id);
    await until(`the same after ${act}`, async () => (await seen("plain")) === (await seen("ours")));
  }
  await retype("ours", SWAPPED);
  await shows(STATUS, "Invalid");
  await page.locator("couplint-input >>> .suggestion").click();
  await shows("#ours .state", `${IN_ORDER}|`);
}

async function thePage() {
  await page.goto(`${SERVICE_URL}/?lang=en`);
  await page.waitForFunction(() => document.activeElement.id === "code");
  await page.keyboard.type("SFF-070S");
  await shows("couplint-input >>> ul", "070SS");
  await page.keyboard.type("S-25B-18B-90N");
  await shows(STATUS, "Invalid");
  await page.locator(".why summary").click();
  await shows(".why", "bore-order");
  await page.locator("couplint-input >>> .suggestion").click();
  await shows(".sheet", "90 N·m");

  writeFileSync("order.csv", `code;qty\r\n${SWAPPED};2\r\n`);
  await page.click("#order-tab");
  await (await page.$("#file")).uploadFile(resolve("order.csv"));
  await page.locator("#order-result .suggestion").click();
  await shows(".filters", "Valid 1");
  await page.click("#order-head button");
  const mended = () => readdirSync(".").includes("order-fixed.csv") && readFileSync("order-fixed.csv", "utf8");
  await until("the download", mended);
  assert.equal(mended(), `code;qty\r\n${IN_ORDER};2\r\n`);

  await page.goto(`${SERVICE_URL}/?lang=en&shafts.0.diameter_mm=19&shafts.1.diameter_mm=14&duty.peak_torque_nm=5#select`);
  await shows("#select-result", "SFR-035SA1-14B-19B");
}

try {
  for (const path of ["react-18", "react-19", "vue", "react-19-late", "vue-late"]) await boundToState(path);
  for (const name of ["react-18", "react-19", "vue"]) for (const path of [name, `${name}-late`]) await likeAPlainInput(path);
  await thePage();
  assert.deepEqual(errors, []);
} finally {
  await browser.close();
  shop.close();
}
