// How the problem was read, as the programs' own readers give it back.

import { byId, make, showMarkup } from "./dom.js";
import { Engine } from "./engine.js";
import { markFault } from "./form.js";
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
      return { notes: [...pointedAt(error, asked), cause], fault };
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

/** @param {import("./problem.js").Problem} problem */
export async function showReading(problem) {
  const ticket = ++latest;
  const isCurrent = () => ticket === latest;
  byId("reading-box").hidden = !problem.topic.reads;
  if (!problem.topic.reads) return;
  const reading = await readingOf(problem, isCurrent).catch((error) => ({
    html: "",
    notes: [make("p", { className: "soft" }, error.message)],
    fault: undefined,
  }));
  if (!isCurrent()) return;
  showMarkup(byId("reading"), reading.html ?? "");
  byId("reading").append(...reading.notes);
  markFault(reading.fault);
}
