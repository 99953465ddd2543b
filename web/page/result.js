// The answer, verdict or error, and the steps. #answer always has the text that the program prints.

import { byId, make, save, showMarkup } from "./dom.js";
import { cancelled } from "./engine.js";
import { enliven } from "./figures.js";

/** @typedef {import("./engine.js").Reply} Reply */

/**
 * The faulty line of a word, with its place marked; nothing if the error has no place.
 * @param {import("./engine.js").Failure} error
 * @param {string[]} words
 */
export function pointedAt({ word, line, column }, words) {
  if (word === undefined || !line || !column) return [];
  const characters = [...(words[word].split("\n")[line - 1] ?? "")];
  const part = (/** @type {number} */ from, /** @type {number} */ to) =>
    characters.slice(Math.max(0, from), to).join("");
  const around = 30;
  const mark = make("mark", {}, part(column - 1, column) || " ");
  const [before, after] = [part(column - 1 - around, column - 1), part(column, column + around)];
  return [make("code", { className: "place" }, before, mark, after)];
}

/** @param {string} line which may break at a space, but not after an option's dashes */
export function showCommand(line) {
  const parts = line.split(/(--[a-z-]+)/).map((part, k) => (k % 2 ? make("span", {}, part) : part));
  byId("command").replaceChildren(...parts);
}

export function clearResult() {
  for (const id of ["warnings", "typeset", "answer", "notes", "written", "steps"])
    byId(id).replaceChildren();
  byId("answer").className = "wide";
  byId("result").hidden = true;
  byId("waiting").hidden = false;
}

/** A verdict belongs to the answer that it was given for. */
export function clearVerdict() {
  if (byId("result").matches(".correct, .doubtful, .wrong")) clearResult();
}

const titles = {
  answer: "Answer",
  correct: "Verdict",
  doubtful: "Verdict, with a warning",
  wrong: "Verdict",
  error: "Error",
  stopped: "Stopped",
};

/**
 * @param {keyof typeof titles} kind
 * @param {(Node | string)[]} printed
 */
function showCard(kind, ...printed) {
  Object.assign(byId("result"), { className: kind, hidden: false });
  byId("result-title").textContent = titles[kind];
  byId("answer").replaceChildren(...printed);
  byId("waiting").hidden = true;
}

/** @param {string} text */
export function addNote(text) {
  byId("notes").append(make("p", { className: "soft" }, text));
}

/**
 * Columns between tabs become aligned, and stay the same text.
 * @param {string} output
 */
function aligned(output) {
  const lines = output.split("\n");
  byId("answer").classList.toggle("long", output.length > 200);
  if (lines.length > 4 && lines.every((line) => line.length < 5))
    byId("answer").classList.add("short-lines");
  if (!output.includes("\t")) {
    // A line would otherwise break after the minus sign of a value.
    const parts = output.length > 5000 ? [output] : output.split(/(\S*-\S+)/);
    return parts.map((part, k) => (k % 2 ? make("span", { className: "value" }, part) : part));
  }
  if (lines.length > 2000) return [output];
  const unseen = (/** @type {string} */ text) => make("span", { hidden: true }, text);
  const rows = lines.flatMap((line) => {
    const cells = line.split("\t").flatMap((cell) => [unseen("\t"), make("span", {}, cell)]);
    return [unseen("\n"), make("span", {}, ...cells.slice(1))];
  });
  return [make("span", { className: "columns" }, ...rows.slice(1))];
}

/**
 * The first difference gives away part of the answer, so a student may leave it covered.
 * @param {string} output
 * @param {boolean} covers
 */
function verdictParts(output, covers) {
  const [verdict, ...rest] = output.split("\n");
  const parts = rest.flatMap((line) => {
    const part = make("span", {}, line);
    if (covers && line.startsWith("first difference")) {
      const button = make("button", { className: "quiet" }, "Show the first difference");
      button.onclick = () => {
        part.hidden = false;
        byId("own").focus();
        button.remove();
      };
      byId("notes").append(button);
      part.hidden = true;
    }
    part.prepend("\n");
    return [part];
  });
  return [make("strong", {}, verdict), ...parts];
}

/** @param {string[]} written */
function showWritten(written) {
  for (let k = 0; k < written.length; k += 2) {
    const [name, text] = written.slice(k, k + 2);
    // As an image, a picture can run nothing.
    const src = `data:image/svg+xml,${encodeURIComponent(text)}`;
    if (/^(<\?xml[^>]*>\s*)?<svg/.test(text))
      byId("written").append(make("img", { src, alt: name }));
    byId("written").append(make("button", { onclick: () => save(name, text) }, `Save ${name}`));
  }
}

/**
 * @param {Reply} reply
 * @param {string[]} words that were run
 * @param {{isVerdict?: boolean, covers?: boolean}} how
 */
export function showResult(reply, words, { isVerdict = false, covers = false } = {}) {
  clearResult();
  const { error, status, warnings = [] } = reply;
  const output = (reply.output ?? "").replace(/\n$/, "");
  if (error?.message === cancelled) {
    showCard("stopped", cancelled);
  } else if (error) {
    const name =
      reply.status === undefined || /^(unknown|a) program/.test(error.message)
        ? ""
        : `${words[0]}: `;
    showCard("error", output && output + "\n", name + error.message);
    byId("notes").append(...pointedAt(error, words));
  } else if (isVerdict) {
    const accepted = warnings.length > 0 ? "doubtful" : "correct";
    showCard(status === 0 ? accepted : "wrong", ...verdictParts(output, covers));
  } else {
    showCard("answer", ...aligned(output));
  }
  for (const warning of warnings)
    byId("warnings").append(make("p", {}, `Warning: ${warning.replace(/^--check: /, "")}`));
  showWritten(reply.written ?? []);
  showMarkup(byId("steps"), reply.steps ?? "");
  enliven(byId("solution"));
}
