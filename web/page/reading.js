// How the problem was read, as the programs' own readers give it back.

import { byId, make, showMarkup } from "./dom.js";
import { Engine } from "./engine.js";
import { markFault } from "./form.js";
import { placesOfOptions } from "./options.js";
import { commandFor, filledFields } from "./problem.js";
import { pointedAt } from "./result.js";

/** @type {Engine | undefined} */
let engine;
/** It has a worker of its own, so that it goes on while a problem is solved. */
export const reader = () => (engine ??= new Engine(3));

const readKinds = [
  "polynomial",
  "transformed",
  "series",
  "sequence",
  "list",
  "matrix",
  "points",
  "integer",
  "integers",
  "digits",
];

/**
 * @param {import("./problem.js").Problem} problem
 * @param {() => boolean} isCurrent
 * @returns {Promise<{html?: string, notes: (Node | string)[], fault?: string}>}
 */
async function readingOf(problem, isCurrent) {
  const { words } = commandFor(problem);
  /** @type {string[]} */
  const formulas = [];
  const warnings = new Set();
  for (const { field, index, value } of filledFields(problem)) {
    formulas[index] = value;
    if (!readKinds.includes(field.kind) || !isCurrent()) continue;
    const asked = [field.kind, value, ...words];
    const { error, ...reply } = await reader().ask("read", asked);
    if (error) {
      const fault = error.word === undefined ? undefined : asked[error.word];
      const cause = make("p", { className: "fault" }, error.cause ?? error.message);
      const places = placesOfOptions(error.message, problem.topic).map((place) =>
        make("p", { className: "soft" }, place),
      );
      return { notes: [...pointedAt(error, asked), cause, ...places], fault };
    }
    formulas[index] = reply.formulas?.join(", ") ?? "";
    for (const warning of reply.warnings ?? []) warnings.add(warning);
  }
  const { html } = await reader().ask("typeset", [problem.topic.reads?.(...formulas) ?? ""]);
  const notes = [...warnings].map((warning) => make("p", { className: "warning" }, warning));
  return {
    html,
    notes: problem.more ? [" with ", make("code", {}, problem.more), ...notes] : notes,
  };
}

let latest = 0;
let shown = Promise.resolve();

/**
 * Only a newer reading calls it off, so that it never stays at an earlier problem.
 * @param {import("./problem.js").Problem} problem
 * @param {number} delay in milliseconds
 */
export function showReading(problem, delay = 0) {
  const ticket = ++latest;
  shown = readAndShow(problem, delay, () => ticket === latest);
}

export const readingShown = () => shown;

/**
 * @param {import("./problem.js").Problem} problem
 * @param {number} delay
 * @param {() => boolean} isCurrent
 */
async function readAndShow(problem, delay, isCurrent) {
  byId("reading-box").hidden = !problem.topic.reads;
  if (delay > 0) await new Promise((resume) => setTimeout(resume, delay));
  if (!problem.topic.reads || !isCurrent()) return;
  const reading = await readingOf(problem, isCurrent).catch((error) => ({
    html: "",
    notes: [make("p", { className: "soft" }, error.message)],
    fault: undefined,
  }));
  if (!isCurrent()) return;
  showMarkup(byId("reading"), reading.html ?? "");
  byId("reading").append(...reading.notes);
  if (reading.fault !== undefined) markFault(reading.fault);
}
