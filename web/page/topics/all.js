import { text } from "./fields.js";
import { congruences, divisors, products, rsa } from "./numbers.js";
import { patterns } from "./patterns.js";
import { polynomials, series, transforms } from "./polynomials.js";

export { fileSearch } from "./patterns.js";

/** @type {import("./fields.js").Topic} */
export const anyCommand = {
  title: "Any command",
  about:
    "All that hamming, threesum, segments, polymul, polycalc, intmul, matmul and numtheory can do. Try one with --help.",
  command: "",
  fields: [text("Command line", "polymul 'x + 1' 'x + 2' 'x + 3'", { lines: 3 })],
};

export const chapters = [
  { title: "Fourier transform", topics: transforms },
  { title: "Polynomials", topics: polynomials },
  { title: "Series and recurrences", topics: series },
  { title: "Integers and matrices", topics: products },
  { title: "Divisors and primes", topics: divisors },
  { title: "Congruences", topics: congruences },
  { title: "RSA", topics: rsa },
  { title: "Patterns and sums", topics: patterns },
  { title: "Everything else", topics: [anyCommand] },
];

export const topics = chapters.flatMap((chapter) => chapter.topics);
