// A topic is data: a command, the fields that fill it in, and how to draw another problem.

/**
 * @typedef {object} Field
 * @property {string} label
 * @property {string} kind one that web/engine/reading.hpp names; or "text", "flag", "choice", or
 *   "input" for standard input
 * @property {string} example
 * @property {string} [option] like "--mod"; without it, the field is the next operand
 * @property {boolean} [optional]
 * @property {string} [hint] what an empty field means
 * @property {"half" | "third"} [size]
 * @property {number} [lines]
 * @property {Record<string, string>} [choices] the label of each value
 * @property {string[]} [methods] the only ones that it belongs to
 *
 * @typedef {object} Topic
 * @property {string} title
 * @property {string} about
 * @property {string} command
 * @property {Field[]} fields
 * @property {string[]} [flags] that it always has
 * @property {Record<string, string>} [methods] the label of each --algorithm; "" is the default
 * @property {string} [method] of the example
 * @property {(...formulas: string[]) => string} [reads] the problem in prose with $formulas$, from
 *   each field as it was read; an empty field is undefined
 * @property {"polynomial" | "matrix"} [gives] an answer that can be typeset
 * @property {string} [legend] what the printed answer means
 * @property {string} [hint] how to write one's own answer
 * @property {() => (string | number)[]} [another] values for the first fields
 */

/** @param {string} kind @param {Partial<Field>} usual */
const fieldOf =
  (kind, usual = {}) =>
  /** @type {(label: string, example?: string | number, rest?: Partial<Field>) => Field} */
  (label, example = "", rest = {}) => ({
    label,
    kind,
    example: String(example),
    ...usual,
    ...rest,
  });

export const polynomial = fieldOf("polynomial");
export const list = fieldOf("list");
export const points = fieldOf("points");
export const matrix = fieldOf("matrix", { lines: 3, size: "half" });
export const integer = fieldOf("integer", { size: "third" });
export const integers = fieldOf("integers");
export const digits = fieldOf("digits", { size: "half" });
export const text = fieldOf("text");
export const input = fieldOf("input", { lines: 3 });
export const choice = fieldOf("choice", { size: "third", optional: true });

/** @param {string} label @param {string} option */
export const flag = (label, option) => fieldOf("flag")(label, "", { option, optional: true });

export const modulus = integer("Modulus", "", { option: "--mod", optional: true });

/** @param {string | undefined} m */
export const modulo = (m) => (m ? `, modulo $${m}$` : "");

/** Brackets what is more than a natural number or a letter. @param {string} formula */
export const factor = (formula) => (/^[\w…]+$/.test(formula) ? formula : `(${formula})`);
