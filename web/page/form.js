// The fields of a problem.

import { byId, inputById, make } from "./dom.js";
import { applies } from "./problem.js";
import { anyCommand, chapters } from "./topics/all.js";

/**
 * @typedef {import("./problem.js").Problem} Problem
 * @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control
 */

/** @type {Problem} */
let shown;
/** @type {Control[]} */
let controls = [];

/** A phone would capitalise x, and correct ACGT. */
const verbatim = { spellcheck: false, autocapitalize: "off", autocorrect: false };

/**
 * @param {import("./topics/fields.js").Field} field
 * @param {string} value
 * @returns {Control}
 */
function controlFor(field, value) {
  if (field.kind === "flag") return make("input", { type: "checkbox", checked: value !== "" });
  if (field.choices) {
    const options = Object.entries(field.choices).map(
      ([word, label]) => new Option(label, word, false, word === value),
    );
    return make("select", {}, ...options);
  }
  const typed = { ...verbatim, className: "typed", value };
  const placeholder = field.hint ?? (field.optional ? "none" : "");
  return field.lines
    ? make("textarea", { ...typed, placeholder, rows: field.lines })
    : make("input", { ...typed, placeholder });
}

/** @param {Problem} problem */
function showMethods({ topic, method }) {
  const choices = Object.entries(topic.methods ?? {}).map(([value, label]) => {
    const radio = make("input", {
      type: "radio",
      name: "method",
      value,
      checked: value === method,
    });
    return make("label", {}, radio, make("span", {}, label));
  });
  byId("methods").replaceChildren(make("legend", {}, "Method"), ...choices);
  byId("methods").hidden = choices.length === 0;
}

/** @param {Problem} problem */
export function showProblem(problem) {
  shown = problem;
  const { topic, values, more } = problem;
  document.title = `${topic.title} – fftcore`;
  byId("chapter").textContent = chapters.find((one) => one.topics.includes(topic))?.title ?? "";
  byId("title").textContent = topic.title;
  byId("about").textContent = topic.about;
  controls = topic.fields.map((field, k) => controlFor(field, values[k]));
  const labels = topic.fields.map((field, k) => {
    const size = field.kind === "flag" ? "flag" : (field.size ?? "whole");
    return make("label", { className: size }, make("span", {}, field.label), controls[k]);
  });
  byId("fields").replaceChildren(...labels);
  showMethods(problem);
  Object.assign(inputById("more"), verbatim, { value: more });
  Object.assign(byId("extras"), { open: more !== "", hidden: topic === anyCommand });
  Object.assign(inputById("own"), verbatim, { value: "", placeholder: topic.hint ?? " " });
  byId("file-row").hidden = !takesFile(topic);
  byId("another").hidden = !topic.another;
  showFile(problem.file);
}

/** @param {import("./problem.js").Topic} topic */
export const takesFile = (topic) =>
  topic === anyCommand || topic.fields.some((field) => field.kind === "input");

/** @param {string | undefined} name */
export function showFile(name) {
  shown = { ...shown, file: name };
  byId("file-name").textContent = name ?? "or drop a text or FASTA file on the page";
  byId("forget").hidden = name === undefined;
  hideIdleFields();
}

export function hideIdleFields() {
  const { topic, method, file } = currentProblem();
  topic.fields.forEach((field, k) => {
    const label = /** @type {HTMLElement} */ (controls[k].parentElement);
    label.hidden = !applies(field, method) || (field.kind === "input" && file !== undefined);
  });
}

/** @returns {Problem} */
export function currentProblem() {
  const valueOf = (/** @type {Control} */ control) =>
    "checked" in control && control.type === "checkbox" && !control.checked ? "" : control.value;
  const method = byId("methods").querySelector("input:checked")?.getAttribute("value") ?? "";
  return { ...shown, values: controls.map(valueOf), method, more: inputById("more").value };
}

/**
 * Marks the field that holds this text as the one at fault, and no other.
 * @param {string | undefined} text
 */
export function markFault(text) {
  const all = [...controls, inputById("own")];
  const faulty = all.find((control) => text && control.value.trim() === text.trim());
  for (const control of all) control.setAttribute("aria-invalid", String(control === faulty));
}
