// A problem is a topic and what stands in its fields. It becomes a command, and comes from one.

import { commandOf, lineOf, quoted } from "./shell.js";
import { anyCommand, topics } from "./topics/all.js";

/**
 * @typedef {import("./topics/fields.js").Topic} Topic
 * @typedef {import("./topics/fields.js").Field} Field
 * @typedef {import("./shell.js").Command} Command
 *
 * @typedef {object} Problem
 * @property {Topic} topic
 * @property {string[]} values one a field; a flag that is set has "on"
 * @property {string} method
 * @property {string} more options that have no field, as on a command line
 * @property {string} [file] the name of a file, which takes the place of standard input
 */

/**
 * @param {Topic} topic
 * @returns {Problem}
 */
export const exampleOf = (topic) => ({
  topic,
  values: topic.fields.map((field) => field.example),
  method: topic.method ?? "",
  more: "",
});

/**
 * @param {Field} field
 * @param {string} method
 */
export const applies = (field, method) => field.methods?.includes(method) ?? true;

const isOperand = (/** @type {Field} */ field) => !field.option && field.kind !== "input";

/**
 * The fields that count, with their values. Throws an Error that names an empty one that is needed.
 * @param {Problem} problem
 */
export function filledFields({ topic, values, method, file }) {
  return topic.fields.flatMap((field, index) => {
    if (!applies(field, method) || (field.kind === "input" && file)) return [];
    const isText = field.kind === "text" || field.kind === "input";
    const value = isText ? values[index] : values[index].trim();
    if (value === "" && !field.optional) throw new Error(`Fill in “${field.label}”.`);
    return value === "" ? [] : [{ field, index, value }];
  });
}

/**
 * Throws an Error if the problem is not whole.
 * @param {Problem} problem
 * @param {string[]} request like ["--explain"]
 * @returns {Command}
 */
export function commandFor(problem, request = []) {
  const { topic, method, more, file } = problem;
  const filled = filledFields(problem);
  if (topic === anyCommand) {
    const { words, input } = commandOf(filled[0].value);
    const end = words.includes("--") ? words.indexOf("--") : words.length;
    if (!words.includes(request[0])) words.splice(end, 0, ...request);
    return { words, input };
  }
  const operands = filled.filter(({ field }) => isOperand(field)).map(({ value }) => value);
  if (file) operands.push(file);
  const options = filled.flatMap(({ field, value }) => {
    if (!field.option) return [];
    return field.kind === "flag" ? [field.option] : [field.option, value];
  });
  if (method) options.push("--algorithm", method);
  options.push(...(topic.flags ?? []), ...commandOf(more).words, ...request);
  // A pattern may be any text, but a formula clashes only with -h and -o.
  const clash = topic.command === "hamming" ? /^-./ : /^-[-ho]/;
  const looksLikeOption = operands.some((word) => clash.test(word));
  const rest = looksLikeOption ? [...options, "--", ...operands] : [...operands, ...options];
  const text = filled.find(({ field }) => field.kind === "input")?.value;
  return { words: [...topic.command.split(" "), ...rest], input: text && text + "\n" };
}

/**
 * The problem of this topic that a command states, if there is one.
 * @param {Topic} topic
 * @param {import("./engine.js").Reply} parsed
 * @param {string} [input]
 * @returns {Problem | undefined}
 */
function fitted(topic, parsed, input) {
  if (parsed.command !== topic.command) return undefined;
  const operands = [...(parsed.operands ?? [])];
  const options = new Map(Object.entries(parsed.options ?? {}));
  if (!(topic.flags ?? []).every((flag) => options.delete(flag))) return undefined;
  options.delete("--explain");
  options.delete("--check");
  const [named] = options.get("--algorithm") ?? [""];
  const method = Object.hasOwn(topic.methods ?? {}, named) ? named : "";
  if (method) options.delete("--algorithm");

  const values = topic.fields.map((field) => {
    if (field.kind === "input") return input?.replace(/\n$/, "") ?? "";
    if (!field.option) return operands.shift() ?? "";
    const given = options.get(field.option);
    if (!given || given.length > 1 || !applies(field, method)) return "";
    if (field.choices && !Object.hasOwn(field.choices, given[0])) return "";
    options.delete(field.option);
    return given[0] ?? "on";
  });
  const takesInput = topic.fields.some((field) => field.kind === "input");
  const file = takesInput && input === undefined ? operands.shift() : undefined;
  if (operands.length > 0 || (input !== undefined && !takesInput)) return undefined;
  // A line of a form would drop the line ends, and nothing says which of several values pair up.
  const losesLines = topic.fields.some((field, k) => !field.lines && values[k].includes("\n"));
  if (losesLines || [...options.values()].some((given) => given.length > 1)) return undefined;
  const more = [...options].flat(2).map(quoted).join(" ");
  const problem = { topic, values, method, more, file };
  try {
    filledFields(problem);
    return problem;
  } catch {
    return undefined;
  }
}

/**
 * Of the topics that fit, the one with a field for the most options.
 * @param {Command} command
 * @param {import("./engine.js").Reply} parsed
 * @returns {Problem}
 */
export function problemOf(command, parsed) {
  const fits = topics.flatMap((topic) => fitted(topic, parsed, command.input) ?? []);
  fits.sort((a, b) => a.more.length - b.more.length);
  if (fits.length > 0) return fits[0];
  const words = [...command.words];
  if (parsed.options?.["--explain"]) words.splice(words.indexOf("--explain"), 1);
  if (parsed.options?.["--check"]) {
    const at = words.findIndex((word) => /^--check(=|$)/.test(word));
    words.splice(at, words[at] === "--check" ? 2 : 1);
  }
  return { ...exampleOf(anyCommand), values: [lineOf({ words, input: command.input })] };
}
