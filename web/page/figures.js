// What the drawings, tables and formulas of exercises/render do once they are on the page.

import { make } from "./dom.js";

/** @param {Element} figure that has groups to be shown one at a time */
function addSlider(figure) {
  const frames = [...figure.querySelectorAll(".frame")];
  if (frames.length < 2) return;
  const value = String(frames.findIndex((frame) => frame.classList.contains("shown")));
  const max = String(frames.length - 1);
  const slider = make("input", { type: "range", max, value, ariaLabel: "Shift of the pattern" });
  const label = make("span", { ariaHidden: "true" });
  const show = () => {
    frames.forEach((frame, k) => frame.classList.toggle("shown", k === slider.valueAsNumber));
    const text = frames[slider.valueAsNumber].getAttribute("data-label");
    slider.ariaValueText = label.textContent = text;
  };
  slider.oninput = () => {
    show();
    frames[slider.valueAsNumber].scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  show();
  figure.lastElementChild?.before(make("div", { className: "slider" }, slider, label));
}

/** Below this scale, type is hard to read. */
const leastScale = 0.68;

/** @param {HTMLElement} figure that is shown whole, however small that makes it */
function addEnlarger(figure) {
  const button = make("button", { className: "quiet enlarge", ariaPressed: "false" }, "Enlarge");
  button.onclick = () => {
    button.ariaPressed = String(figure.classList.toggle("enlarged"));
    const box = /** @type {HTMLElement} */ (figure.querySelector(".wide"));
    box.scrollLeft = (box.scrollWidth - box.clientWidth) / 2;
    markScrolling(figure);
  };
  figure.lastElementChild?.before(button);
}

/** @param {HTMLElement} container whose boxes that scroll must take the keyboard's focus */
function markScrolling(container) {
  const wide = /** @type {NodeListOf<HTMLElement>} */ (container.querySelectorAll(".wide"));
  const scrolling = [...wide].filter((box) => box.scrollWidth > box.clientWidth + 1);
  for (const box of scrolling) box.tabIndex = 0;
}

/** @param {HTMLTableElement[]} tables which lose their padding, then shrink, and only then scroll */
function fitTables(tables) {
  const paperPixels = 740;
  const shareOf = (/** @type {HTMLElement} */ table) =>
    ((table.parentElement?.clientWidth ?? 0) - 1) / table.offsetWidth;
  for (const table of tables) table.className = "";
  for (const table of tables.filter((one) => shareOf(one) < 1)) table.className = "tight";
  const zooms = tables.map((table) => [shareOf(table), paperPixels / table.offsetWidth]);
  tables.forEach((table, k) => {
    const [screen, paper] = zooms[k].map((zoom) => Math.min(1, zoom));
    table.style.setProperty("--screen-zoom", String(Math.max(leastScale, 0.98 * screen)));
    table.style.setProperty("--print-zoom", String(paper));
    table.classList.toggle("shrunk", screen < 1);
    table.classList.toggle("pinned", screen < leastScale && table.rows[0].cells.length > 12);
  });
}

/** @param {HTMLElement} container whose drawings and tables are suited to its present width */
export function fit(container) {
  if (matchMedia("print").matches) return;
  fitTables([...container.querySelectorAll("table")]);
  for (const svg of container.querySelectorAll("svg")) {
    const { width } = svg.viewBox.baseVal;
    svg.style.setProperty("--least-width", `${leastScale * width}px`);
    svg.style.setProperty("--full-width", `${width}px`);
    const isSmall = (svg.parentElement?.clientWidth ?? 0) < leastScale * width;
    svg.closest("figure")?.classList.toggle("small", isSmall);
  }
  markScrolling(container);
}

/**
 * MathML never breaks a line, so a long list or sum in brackets becomes several formulas.
 * @param {Element} math
 */
function allowBreaks(math) {
  const longestUnbroken = 32;
  const brackets = [...math.children].find(
    (part) =>
      part.firstElementChild?.textContent === "(" &&
      part.matches("mrow:has(> mo + mrow + mo)") &&
      (part.textContent ?? "").length > longestUnbroken,
  );
  if (!brackets) return;
  const signs = [...brackets.querySelectorAll(":scope > mrow > mo[form=infix]")];
  const commas = signs.filter((sign) => sign.textContent === ",");
  const ends = new Set(commas.length > 0 ? commas : signs);
  if (ends.size === 0) return;
  const [open, inner, close] = brackets.children;
  brackets.replaceWith(open, ...inner.children, close);
  let piece = math;
  for (const part of [...math.children]) {
    piece.append(part);
    if (!ends.has(part)) continue;
    const next = /** @type {Element} */ (math.cloneNode());
    piece.after(make("wbr"), next);
    piece = next;
  }
}

/** @param {HTMLElement} container */
export function enliven(container) {
  container.querySelectorAll(":is(p, li) .side > math").forEach(allowBreaks);
  for (const figure of container.querySelectorAll("figure")) {
    if (figure.classList.contains("sliding")) addSlider(figure);
    else addEnlarger(figure);
  }
  fit(container);
}
