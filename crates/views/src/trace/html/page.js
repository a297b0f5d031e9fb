/**
 * @typedef {{name: string, from: string, to: string, condition: string}} Rule
 * @typedef {{name: string, symbol: string, isMap: boolean, items: number[], changed: number[],
 *   hidden: number}} Part
 * @typedef {{number: number, rule: ?number, focus: ?[number, number], depth: number, folded: number,
 *   written: [number, number], parts: number[]}} Step
 * @typedef {{outcome: string, steps: number, heading: string, detail: string,
 *   error: ?{notes: string[], help: ?string}}} Ending
 * @typedef {{language: string, credit: string, name: string, source: string, rules: Rule[], steps: Step[],
 *   parts: Part[], texts: string[], stdout: string, stderr: string, ending: Ending, notice: ?string}} Recording
 */

/** Of a long program, only the block of lines in focus and the blocks beside it are laid out. */
const BLOCK_LINES = 300;
const MOST_OUTPUT_BYTES = 50_000;
/** How many items of a component are listed until the state is expanded. */
const FEW_ITEMS = 8;

/** @type {Recording} */
const run = JSON.parse(byId("recording").textContent ?? "");
const source = new TextEncoder().encode(run.source);
const streams = [run.stdout, run.stderr].map((bytes) => Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
const lineStarts = [0];
source.forEach((byte, offset) => byte === 10 && offset + 1 < source.length && lineStarts.push(offset + 1));
const [slider, number, query] = ["slider", "number", "query"].map((id) => /** @type {HTMLInputElement} */ (byId(id)));
const help = /** @type {HTMLDialogElement} */ (byId("help"));
const last = run.steps.length - 1;

/** The place in `run.steps` of the step on show. */
let place = 0;
let lineInFocus = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressTimer;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Everything from the run enters the page as text, through this or `textContent`.
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * UTF-8 as text, with a picture in place of each control character.
 * @param {Uint8Array} bytes
 */
function decode(bytes) {
  const picture = (/** @type {string} */ c) => (c < " " ? String.fromCharCode(0x2400 + c.charCodeAt(0)) : "\ufffd");
  return new TextDecoder().decode(bytes).replace(/(?![\n\t])\p{Cc}/gu, picture);
}

/** @param {number} count */
function grouped(count) {
  return count.toLocaleString("en");
}

// The panes

/** @param {Step} step */
function drawRule(step) {
  const rule = step.rule === null ? null : run.rules[step.rule];
  const sides = rule && [element("span", "", rule.from), element("b", "", "→"), element("span", "", rule.to)];
  byId("rule").textContent = rule?.name ?? "Start";
  byId("statement").replaceChildren(...(sides ?? ["The first state: no rule has fired yet."]));
  byId("condition").textContent = rule?.condition ? `where ${rule.condition}` : "";
  byId("folded").textContent = step.folded ? `after ${grouped(step.folded)} more in the library` : "";
}

/** @param {Step["focus"]} focus */
function drawSource(focus) {
  lineInFocus = focus ? lineStarts.findLastIndex((start) => start <= focus[0]) : lineInFocus;
  const first = Math.max(0, Math.floor(lineInFocus / BLOCK_LINES) - 1) * BLOCK_LINES;
  const lines = lineStarts.slice(first, first + 3 * BLOCK_LINES).map((_, row) => sourceLine(first + row, focus));
  const pane = byId("source");
  pane.replaceChildren(...lines);
  const top = (pane.querySelector("mark") ?? lines[lineInFocus - first]).offsetTop;
  if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight - 40) {
    pane.scrollTop = top - pane.clientHeight / 3;
  }
}

/**
 * @param {number} index
 * @param {Step["focus"]} focus
 */
function sourceLine(index, focus) {
  const start = lineStarts[index];
  const bytes = source.subarray(start, lineStarts[index + 1]);
  const text = bytes.at(-1) === 10 ? bytes.subarray(0, -1) : bytes;
  const indent = text.findIndex((byte) => byte > 32);
  const [from, to] = (focus ?? [0, 0]).map((offset) => Math.min(Math.max(offset - start, indent, 0), text.length));
  const marked = from < to ? element("mark", "", decode(text.subarray(from, to))) : "";
  const className = focus && index === lineInFocus ? "line current" : "line";
  const line = element("div", className, decode(text.subarray(0, from)), marked, decode(text.subarray(to)));
  line.dataset.number = String(index + 1);
  return line;
}

/** @param {Part} part */
function component(part) {
  const isExpanded = byId("state").classList.contains("expanded");
  const items = part.items.flatMap((text, index) => {
    const hasChanged = part.changed.includes(index);
    const isListed = isExpanded || hasChanged || index < FEW_ITEMS;
    return isListed ? [element("li", hasChanged ? "changed" : "", run.texts[text])] : [];
  });
  const more = part.items.length - items.length + part.hidden;
  if (more > 0) {
    items.push(element("li", "more", part.hidden === 1 ? "… more" : `… ${grouped(more)} more`));
  }
  const title = element("h3", "", element("b", "", part.symbol), ` ${part.name}`);
  title.append(items.length === 0 ? ` = ${part.isMap ? "{}" : "[]"}` : "");
  return [title, element("ul", part.isMap ? "map" : "", ...items)];
}

/** @param {Step} step */
function drawOutput(step) {
  const [stdout, stderr] = step.written.map((end, stream) => {
    const start = Math.max(0, end - MOST_OUTPUT_BYTES);
    return (start > 0 ? "…" : "") + decode(streams[stream].subarray(start, end));
  });
  const pane = byId("output");
  pane.replaceChildren(stdout, element("span", "stderr", stderr));
  pane.scrollTop = pane.scrollHeight;
}

/** @param {Step} step */
function drawControls(step) {
  slider.value = String(place);
  slider.ariaValueText = `step ${step.number}`;
  number.value = String(step.number);
  for (const id of ["first", "back"]) byId(id).ariaDisabled = String(place === 0);
  for (const id of ["forward", "over", "last"]) byId(id).ariaDisabled = String(place === last);
  drawMatches();
}

function drawMatches() {
  const found = matches();
  const here = found.indexOf(place);
  const tally = here < 0 ? `${grouped(found.length)} found` : `${grouped(here + 1)} of ${grouped(found.length)}`;
  byId("matches").textContent = query.value.trim() ? tally : "";
}

// Moving about

/** @param {number} wanted A place in `run.steps`; the nearest one is shown. */
function show(wanted) {
  place = Math.min(Math.max(wanted, 0), last);
  const step = run.steps[place];
  byId("ending-pane").hidden = place < last;
  drawRule(step);
  drawSource(step.focus);
  byId("state").replaceChildren(...step.parts.flatMap((part) => component(run.parts[part])));
  drawOutput(step);
  drawControls(step);
}

/** @param {number} wanted */
function go(wanted) {
  show(wanted);
  // Browsers refuse to change the address as often as a held key repeats.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#step=${run.steps[place].number}`), 150);
}

/**
 * The first place from `start` on whose step passes `test`, or else the last.
 * @param {number} start
 * @param {(step: Step) => boolean} test
 */
function seek(start, test) {
  const found = run.steps.findIndex((step, index) => index >= start && test(step));
  return found < 0 ? last : found;
}

/** @param {number} wanted */
function placeOf(wanted) {
  return seek(0, (step) => step.number >= wanted);
}

function followAddress() {
  clearTimeout(addressTimer);
  show(placeOf(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0)));
}

function stepOver() {
  const { depth } = run.steps[place];
  go(depth === 0 ? place + 1 : seek(place + 1, (step) => step.depth < depth));
}

/** The places of the steps by the rule in the search box or, if it names none, by any rule whose name has it. */
function matches() {
  const text = query.value.trim().toLowerCase();
  const names = run.rules.map((rule) => rule.name.toLowerCase());
  const chosen = names.map((name) => (names.includes(text) ? name === text : text !== "" && name.includes(text)));
  return run.steps.flatMap((step, index) => (step.rule !== null && chosen[step.rule] ? [index] : []));
}

function nextMatch() {
  const found = matches();
  go(found.find((index) => index > place) ?? found[0] ?? place);
}

function previousMatch() {
  const found = matches();
  go(found.findLast((index) => index < place) ?? found.at(-1) ?? place);
}

function toggleExpanded() {
  byId("expand").ariaPressed = String(byId("state").classList.toggle("expanded"));
  show(place);
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/** @type {{key: string, button?: string, act: (stride: number) => void}[]} */
const ACTIONS = [
  { key: "Home", button: "first", act: () => go(0) },
  { key: "ArrowLeft", button: "back", act: (stride) => go(place - stride) },
  { key: "ArrowRight", button: "forward", act: (stride) => go(place + stride) },
  { key: "n", button: "over", act: stepOver },
  { key: "End", button: "last", act: () => go(last) },
  { key: "[", button: "previous-match", act: previousMatch },
  { key: "]", act: nextMatch },
  { key: "g", act: () => number.select() },
  { key: "/", act: () => query.select() },
  { key: "e", button: "expand", act: toggleExpanded },
  { key: "t", button: "theme", act: toggleTheme },
  { key: "?", button: "show-help", act: () => help.showModal() },
];

/** @param {KeyboardEvent} event */
function press(event) {
  const box = [number, query].find((input) => input === event.target);
  const action = ACTIONS.find(({ key }) => key === event.key);
  if (box && (event.key === "Escape" || (event.key === "Enter" && box === number))) {
    event.preventDefault();
    box.blur();
  } else if (action && !box && !help.open && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    action.act(event.shiftKey ? 10 : 1);
  }
}

function listen() {
  for (const { button, act } of ACTIONS) {
    if (button) byId(button).addEventListener("click", () => act(1));
  }
  slider.addEventListener("input", () => go(Number(slider.value)));
  number.addEventListener("change", () => go(number.value === "" ? place : placeOf(Number(number.value))));
  query.addEventListener("input", drawMatches);
  byId("search").addEventListener("submit", (event) => {
    event.preventDefault();
    nextMatch();
  });
  addEventListener("keydown", press);
  addEventListener("hashchange", followAddress);
}

/** Fills in what is the same at every step. */
function introduce() {
  const { name, language, credit, ending } = run;
  const notice = last < 0 ? "No step of this run was selected." : run.notice;
  const total = `of ${grouped(ending.steps)}`;
  const texts = { name, language, credit, notice, total, "ending-title": ending.heading, ending: ending.detail };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
  const remarks = [...(ending.error?.notes ?? []), ending.error?.help];
  byId("ending").append(...remarks.flatMap((remark) => (remark ? [element("p", "", remark)] : [])));
  document.title = `${name} · ${language}`;
  byId("notice").hidden = !notice;
  byId("ending-pane").dataset.outcome = ending.outcome;
  byId("output-pane").hidden = !run.stdout && !run.stderr;
  slider.max = String(last);
  const fired = new Set(run.steps.map((step) => step.rule));
  byId("fired").append(...run.rules.filter((_, index) => fired.has(index)).map((rule) => new Option(rule.name)));
}

introduce();
if (last >= 0) {
  listen();
  followAddress();
} else {
  byId("ending-pane").hidden = false;
  drawSource(null);
}
