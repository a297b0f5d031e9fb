// Uses the page of `semlab trace --format html` as a reader would.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const { SEMLAB = "semlab", CHROMIUM, PROGRAMS } = process.env;
const SUM = ["--lang", "xfiber", "-e", "val x = 1; // é 한\nx + 2 * 3"];
const browser = await chromium.launch({ executablePath: CHROMIUM });
after(() => browser.close());

/**
 * Traces a program and hands its page to `use`. An error, a dialog or a request for anything else is a failure.
 * @param {string[]} args
 * @param {(page: Page) => Promise<void>} use
 * @param {import("playwright-core").BrowserContextOptions} device
 */
async function visit(args, use, device = {}) {
  const traced = spawnSync(SEMLAB, ["trace", "--format", "html", "-o", "run.html", ...args], { encoding: "utf8" });
  assert.ok([0, 1, 4].includes(traced.status ?? -1), traced.stderr);
  const address = pathToFileURL("run.html").href;
  const page = await browser.newPage(device);
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
  await page.goto(address);
  await use(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/**
 * The step and the rule on show after `keys`.
 * @param {Page} page
 * @param {string[]} keys
 */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return `${await page.inputValue("#number")} ${await page.textContent("#rule")}`;
}

test("the keyboard alone steps, steps over, goes to a step and finds a rule", () =>
  visit(SUM, async (page) => {
    assert.equal(await press(page, "ArrowLeft"), "0 Start");
    assert.equal(await press(page, "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"), "2 ENum");
    assert.equal(await press(page, "g", "5", "Enter"), "5 EId");
    assert.equal(await page.textContent("mark"), "2 * 3");
    assert.equal(await press(page, "n"), "9 IMul");
    assert.deepEqual(await page.locator(".changed").allTextContents(), ["6"]);
    assert.equal(await press(page, "Home", "/", ..."enum", "Enter", "Enter"), "7 ENum");
    assert.equal(await page.textContent("#matches"), "2 of 3");
    assert.equal(await press(page, "Escape", "[", "["), "8 ENum");
    assert.ok(await page.isHidden("#ending"));
    assert.equal(await press(page, "End"), "10 IAdd");
    assert.equal(await page.innerText("#ending"), "7");
  }));

test("the slider moves the step, and the address opens it again", () =>
  visit(SUM, async (page) => {
    await page.locator("#slider").fill("4");
    await page.waitForURL(/#step=4$/);
    await page.reload();
    assert.equal(await press(page), "4 EAdd");
  }));

test("an endless run is cut, and the page says so", () =>
  visit(["--lang", "xfiber", "-e", "def f(x) = f(x); f(0)"], async (page) => {
    assert.match(await page.innerText("#notice"), /cut after step 4,999/);
    assert.match(await press(page, "End"), /^4999 /);
  }));

test("a run that is stuck keeps its steps and shows why", () =>
  visit(["--lang", "xfiber", "-e", "1 / 0"], async (page) => {
    assert.equal(await press(page, "End"), "3 ENum");
    assert.match(await page.innerText("#ending"), /IDiv needs/);
  }));

test("a selection of no steps says so", () =>
  visit([...SUM, "--from", "99"], async (page) => assert.match(await page.innerText("#notice"), /No step/)));

test("a program's text and output stay text", () =>
  visit([`${PROGRAMS}/hostile.c`], async (page) => {
    const lines = readFileSync(`${PROGRAMS}/hostile.c`, "utf8").trimEnd().split("\n");
    assert.deepEqual(await page.locator(".line").allTextContents(), lines);
    assert.equal(await page.textContent("#output"), "");
    await press(page, "End");
    assert.match(await page.innerText("#output"), /^<\/script><img src=x onerror=alert\(1\)>␛\[2J é\n/);
    assert.equal(await page.locator("img").count(), 0);
  }));

test("the page follows a dark system, and can be switched", () =>
  visit(SUM, async (page) => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(await background(), "rgb(20, 23, 28)");
    await press(page, "t");
    assert.equal(await background(), "rgb(244, 243, 239)");
  }, { colorScheme: "dark" }));

for (const extension of ["xf", "magnet", "c", "dart", "py"]) {
  test(`a .${extension} program can be followed to its end on a phone`, () =>
    visit([`${PROGRAMS}/hostile.${extension}`], async (page) => {
      await page.tap("#forward");
      assert.ok((await page.locator("#state li").count()) > 0);
      await page.tap("#last");
      assert.match((await page.textContent("#ending-title")) ?? "", /^(value|done) after/);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    }, { viewport: { width: 360, height: 740 }, hasTouch: true }));
}
