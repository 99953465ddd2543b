// What the drawings of exercises/render do once they are on the page.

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

/** @param {HTMLElement} container */
export function enliven(container) {
  for (const figure of container.querySelectorAll("figure")) addSlider(figure);
  // A drawing shrinks while it can be read, and then scrolls.
  for (const svg of container.querySelectorAll("svg"))
    svg.style.setProperty("--least-width", `${0.68 * svg.viewBox.baseVal.width}px`);
  const paperPixels = 820;
  const tables = [...container.querySelectorAll("table")];
  const zooms = tables.map((table) => Math.min(1, paperPixels / table.offsetWidth));
  tables.forEach((table, k) => table.style.setProperty("--print-zoom", String(zooms[k])));
  const wide = /** @type {NodeListOf<HTMLElement>} */ (container.querySelectorAll(".wide"));
  const scrolling = [...wide].filter((box) => box.scrollWidth > box.clientWidth + 1);
  for (const box of scrolling) box.tabIndex = 0;
}
