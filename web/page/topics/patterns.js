import { choice, flag, input, integer, list, text } from "./fields.js";
import { between, distinct, pick, several } from "./random.js";

/** @typedef {import("./fields.js").Topic} Topic */

/** @param {number} length @param {string} letters */
const someText = (length, letters) => several(length, () => pick(letters)).join("");

const distance = "the number of $j$ with $T_(i+j) ≠ P_j$";
const methods = { "": "Correlate", naive: "Slide and count", split: "Frequent and rare" };

/** @type {Topic} */
export const fileSearch = {
  title: "Search a text or a genome",
  about:
    "Every place where the pattern fits with few mismatches. DNA in FASTA is searched on both strands, so a site like GAATTC is a hit on each. A file never leaves your browser.",
  command: "hamming",
  fields: [
    text("Pattern", "abra"),
    input("Text", "abracadabra cobra"),
    integer("Mismatches", 1, { option: "--mismatches" }),
    choice("Strands of DNA", "", {
      option: "--strand",
      choices: { "": "both", forward: "forward" },
    }),
  ],
  methods,
  method: "naive",
  reads: (_pattern, _text, k) => `The shifts $i$ at which ${distance} is at most $${k}$`,
  legend: "Positions count from 0, and the end is the first one past the hit.",
  hint: "the start of each hit, on each strand",
  another: () => [someText(4, "abc"), someText(12, "abc"), 1],
};

/** @param {number} count @param {number} most */
const someSet = (count, most) => distinct(count, () => between(0, most)).join(", ");

/** @type {Topic[]} */
export const patterns = [
  {
    title: "Hamming distances",
    about: "The mismatches of a pattern P at every shift along a text T.",
    command: "hamming",
    fields: [text("Pattern", "1011"), input("Text", "0110101101")],
    methods,
    reads: () => `For each shift $i$, ${distance}`,
    legend: "The distances at the shifts 0, 1, 2 and so on.",
    hint: "the distances, from shift 0",
    another: () => [someText(between(3, 4), "01"), someText(8, "01")],
  },
  fileSearch,
  {
    title: "3SUM",
    about: "Adding exponents finds all sums of two values at once. Any right triple is accepted.",
    command: "threesum",
    fields: [
      list("Values", "1, 4, 6, 9, 13"),
      integer("Target", "", { option: "--target", optional: true }),
      flag("Three different positions", "--distinct"),
    ],
    methods: { "": "Polynomials", quadratic: "Table of sums" },
    reads: (all, target, different) =>
      `${different ? "Different " : ""}$x, y, z$ among $${all}$ with $x + y ${target ? `+ z = ${target}` : "= z"}$`,
    hint: "x + y = z, or no",
    another: () => [distinct(5, () => between(1, 16)).join(", ")],
  },
  {
    title: "All sums of two lists",
    about: "Each sum of a value from each list, and how many pairs reach it.",
    command: "threesum",
    flags: ["--sums"],
    fields: [list("List A", "0, 1, 3"), list("List B", "1, 2, 4")],
    reads: (a, b) => `Each $a + b$ for $a$ among $${a}$ and $b$ among $${b}$`,
    legend: "Each sum, and its number of pairs.",
    another: () => [someSet(3, 7), someSet(3, 7)],
  },
  {
    title: "Crossing segments",
    about:
      "Each point of A is joined to each point of B. In how many places do the segments cross the axis between them?",
    command: "segments",
    fields: [
      list("Points A, below the axis", "0, 2, 3, 7"),
      list("Points B, above it", "1, 2, 5"),
      flag("List the crossings", "--list"),
    ],
    methods: { "": "Polynomials", quadratic: "Table of crossings" },
    reads: (a, b) => `The segments from $(a, -1)$ to $(b, 1)$, for $a = ${a}$ and $b = ${b}$`,
    legend: "The number of places; or, in a list, each place and its number of segments.",
    another: () => [someSet(3, 8), someSet(3, 8)],
  },
];
