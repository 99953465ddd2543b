import {
  choice,
  factor,
  flag,
  integer,
  list,
  modulo,
  modulus,
  points,
  polynomial,
} from "./fields.js";
import {
  between,
  distinct,
  several,
  signed,
  someList,
  somePolynomial,
  someSeries,
} from "./random.js";

/** @typedef {import("./fields.js").Topic} Topic */

const eitherForm = "Type a polynomial as on paper, or its coefficients from the constant up.";
const root = integer("Root ω", "", { option: "--root", optional: true, hint: "usual" });
const sign = choice("Sign", "", { option: "--sign", choices: { "": "+2πi/n", "-1": "−2πi/n" } });

/** @param {string | undefined} m @param {string | undefined} w @param {string | undefined} s */
function omega(m, w, s, n = "n") {
  if (w) return `$ω = ${s ? `${factor(w)}^(-1)` : w}$${modulo(m)}`;
  return m ? `a root of unity $ω$${modulo(m)}` : `$ω = e^(${s ? "-" : ""}2πi/${n})$`;
}

const methods = { "": "Butterflies", vandermonde: "Matrix" };

/** @type {Topic[]} */
export const transforms = [
  {
    title: "The FFT",
    about:
      "Evaluate a polynomial at the roots of unity. Type its coefficients from the constant up.",
    command: "polycalc fft",
    fields: [polynomial("Coefficients", "1 2 3 4", { kind: "transformed" }), modulus, root, sign],
    methods,
    reads(transformed, m, w, s) {
      const [a, n] = transformed.split(", ");
      return `$A(x) = ${a}$ at the $${n}$ powers of ${omega(m, w, s, n)}`;
    },
    legend: "The values A(ω⁰), A(ω¹), A(ω²) and so on.",
    hint: "the values, from ω⁰ on",
    another: () => [someList(4, 6)],
  },
  {
    title: "The inverse FFT",
    about: "Find the coefficients from the values at the roots of unity.",
    command: "polycalc ifft",
    fields: [list("Values", "10, -2-2i, -2, -2+2i"), modulus, root, sign],
    methods,
    reads: (y, m, w, s) =>
      `The polynomial with the values $(${y})$ at the powers of ${omega(m, w, s)}`,
    gives: "polynomial",
    another: () => [several(4, () => 4 * signed(4)).join(" ")],
  },
  {
    title: "Multiply polynomials",
    about: eitherForm,
    command: "polymul",
    fields: [
      polynomial("First factor", "2x + 1"),
      polynomial("Second factor", "4x + 3"),
      modulus,
      { ...root, methods: ["fft"] },
      { ...sign, methods: ["fft"] },
    ],
    methods: { "": "Term by term", karatsuba: "Karatsuba", fft: "FFT", blocks: "Blocks" },
    method: "fft",
    reads: (a, b, m, w, s) => `$(${a})(${b})$${w || s ? ` with ${omega(m, w, s)}` : modulo(m)}`,
    gives: "polynomial",
    another: () => [somePolynomial(between(1, 2)), somePolynomial(1)],
  },
  {
    title: "Cyclic convolution",
    about: "The product of two lists, wrapped around to a given length.",
    command: "polymul",
    fields: [
      polynomial("First list", "1 2 3 4"),
      polynomial("Second list", "1 0 2 1"),
      integer("Length", 4, { option: "--cyclic" }),
      modulus,
    ],
    reads: (a, b, n, m) => `$(${a})(${b}) mod (x^${factor(n)} - 1)$${modulo(m)}`,
    gives: "polynomial",
    another: () => [someList(4, 5), someList(4, 5), 4],
  },
  {
    title: "Negacyclic convolution",
    about: "A product in which a term changes its sign when it wraps around.",
    command: "polymul",
    fields: [
      polynomial("First list", "1 2 3 4"),
      polynomial("Second list", "1 0 2 1"),
      integer("Length", 4, { option: "--negacyclic" }),
      modulus,
    ],
    reads: (a, b, n, m) => `$(${a})(${b}) mod (x^${factor(n)} + 1)$${modulo(m)}`,
    gives: "polynomial",
    another: () => [someList(4, 5), someList(4, 5), 4],
  },
];

/**
 * A calculation on A and B.
 * @param {string} name @param {string} title @param {string[]} examples
 * @param {(a: string, b: string) => string} formula @param {Partial<Topic>} rest
 * @returns {Topic}
 */
const binary = (name, title, [a, b], formula, rest = {}) => ({
  title,
  about: eitherForm,
  command: `polycalc ${name}`,
  fields: [polynomial("Polynomial A", a), polynomial("Polynomial B", b), modulus],
  reads: (first, second, m) => formula(first, second) + modulo(m),
  gives: "polynomial",
  another: () => [somePolynomial(3), somePolynomial(between(1, 2), 1)],
  ...rest,
});

/** @type {Topic[]} */
export const polynomials = [
  {
    title: "Evaluate",
    about: eitherForm,
    command: "polycalc eval",
    fields: [polynomial("Polynomial", "2x^3 - 3x + 4"), list("At the points", "5"), modulus],
    methods: { "": "Horner", estrin: "Estrin", tree: "Remainder tree" },
    reads: (a, xs, m) => `$A(x) = ${a}$ at $x = ${xs}$${modulo(m)}`,
    legend: "The value at each point, in their order.",
    another: () => [somePolynomial(3), signed(4)],
  },
  {
    title: "Interpolate",
    about: "The polynomial of least degree through some points.",
    command: "polycalc interpolate",
    fields: [points("Points", "(0, 4), (1, 3), (2, 6)"), modulus],
    methods: { "": "Lagrange", vandermonde: "Vandermonde", tree: "Product tree" },
    reads: (all, m) => `The polynomial through $${all}$${modulo(m)}`,
    gives: "polynomial",
    another: () => [
      distinct(3, () => between(-2, 3))
        .map((x) => `(${x}, ${signed(8)})`)
        .join(", "),
    ],
  },
  binary("divide", "Divide", ["x^3 - 2x^2 - 4", "x - 3"], (a, b) => `$(${a})/(${b})$`, {
    methods: { "": "Long division", newton: "Newton" },
    gives: undefined,
    legend: "The quotient, and then the remainder.",
    hint: "q = …; r = …",
  }),
  binary(
    "gcd",
    "Greatest common divisor",
    ["x^3 - 1", "x^2 + x - 2"],
    (a, b) => `$gcd(${a}, ${b})$`,
    {
      another() {
        const common = `(${somePolynomial(1, 1)})`;
        return [2, 1].map((degree) => `${common}(${somePolynomial(degree, 1)})`);
      },
    },
  ),
  binary("add", "Add", ["x^2 + 1", "2x - 3"], (a, b) => `$(${a}) + (${b})$`),
  binary("sub", "Subtract", ["x^2 + 1", "2x - 3"], (a, b) => `$(${a}) - (${b})$`),
  binary(
    "compose",
    "Compose",
    ["x^2 + 1", "2x - 3"],
    (a, b) => `$A(B(x))$ for $A = ${a}$ and $B = ${b}$`,
    {
      another: () => [somePolynomial(2), somePolynomial(1)],
    },
  ),
  {
    title: "From its roots",
    about: "The monic polynomial that has these roots.",
    command: "polycalc from-roots",
    fields: [list("Roots", "1, -2, 3"), modulus],
    methods: { "": "One at a time", tree: "Product tree" },
    reads: (roots, m) => `The product of $x - r$ for $r = ${roots}$${modulo(m)}`,
    gives: "polynomial",
    another: () => [distinct(3, () => signed(5)).join(", ")],
  },
  {
    title: "Shift",
    about: "Put x + c in the place of x.",
    command: "polycalc shift",
    fields: [polynomial("Polynomial", "x^3 - 2x + 1"), list("By c", 2, { size: "third" }), modulus],
    reads: (a, c, m) => `$A(x + ${factor(c)})$ for $A(x) = ${a}$${modulo(m)}`,
    gives: "polynomial",
    another: () => [somePolynomial(3, 1), signed(3)],
  },
  .../** @type {const} */ ([
    ["derivative", "Differentiate", "The derivative"],
    ["integral", "Integrate", "The integral from 0"],
  ]).map(
    /** @returns {Topic} */ ([name, title, result]) => ({
      title,
      about: eitherForm,
      command: `polycalc ${name}`,
      fields: [polynomial("Polynomial", "4x^3 - 3x^2 + 5"), modulus],
      reads: (a, m) => `${result} of $${a}$${modulo(m)}`,
      gives: "polynomial",
      another: () => [somePolynomial(3)],
    }),
  ),
];

const terms = integer("Terms", 5, { option: "--terms" });

/**
 * A function of one series.
 * @param {string} name @param {string} title @param {string} example
 * @param {number} constant that the series must start with
 * @param {(a: string) => string} formula
 * @returns {Topic}
 */
const ofSeries = (name, title, example, constant, formula) => ({
  title,
  about: `The first terms of a power series, exactly. ${eitherForm}`,
  command: `polycalc ${name}`,
  fields: [polynomial("Series", example, { kind: "series" }), terms, modulus],
  reads: (a, n, m) => `${formula(a)} to $${n}$ terms${modulo(m)}`,
  gives: "polynomial",
  another: () => [someSeries(constant), 4],
});

const division = { methods: { schoolbook: "Term by term", "": "Newton" }, method: "schoolbook" };

/** @type {Topic[]} */
export const series = [
  {
    ...ofSeries("inverse", "Reciprocal", "1 - x - x^2", 1, (a) => `$1/(${a})$`),
    about: `The first terms of 1/A, exactly; for B/A, see “Quotient of series”. ${eitherForm}`,
    ...division,
  },
  {
    title: "Quotient of series",
    about: "The first terms of a generating function. An operand may end like + O(x^5).",
    command: "polycalc divide",
    fields: [
      polynomial("Numerator", "x", { kind: "series" }),
      polynomial("Denominator", "1 - x - x^2", { kind: "series" }),
      terms,
      modulus,
    ],
    ...division,
    reads: (a, b, n, m) => `$(${a})/(${b})$ to $${n}$ terms${modulo(m)}`,
    gives: "polynomial",
    another: () => [somePolynomial(1), someSeries(1), 4],
  },
  ofSeries("log", "Logarithm", "1 + x", 1, (a) => `$log(${a})$`),
  ofSeries("exp", "Exponential", "x + x^2", 0, (a) => `$exp(${a})$`),
  ofSeries("sqrt", "Square root", "1 - 4x", 1, (a) => `$√(${a})$`),
  ofSeries(
    "revert",
    "Inverse function",
    "x - x^2",
    0,
    (a) => `The inverse under composition of $${a}$`,
  ),
  {
    title: "Power",
    about: `A power of a polynomial. With a number of terms, the exponent may be a fraction. ${eitherForm}`,
    command: "polycalc pow",
    fields: [
      polynomial("Polynomial", "1 + x + x^2", { kind: "series" }),
      list("Exponent", 3, { size: "third" }),
      { ...terms, example: "", optional: true, hint: "all" },
      modulus,
    ],
    reads: (a, k, n, m) => `$(${a})^(${k})$${n ? ` to $${n}$ terms` : ""}${modulo(m)}`,
    gives: "polynomial",
    another: () => [somePolynomial(1), between(3, 5)],
  },
  {
    title: "Term of a recurrence",
    about:
      "Each term is the first factor times the term before it, plus the second times the one before that, and so on.",
    command: "polycalc recurrence",
    fields: [
      list("First terms", "0, 1", { size: "half" }),
      list("Factors", "1, 1", { size: "half" }),
      integer("Index n", 10, { option: "--at" }),
      modulus,
    ],
    reads(first, rule, n, m) {
      const sum = rule.split(", ").map((c, k) => `${factor(c)} a_(n-${k + 1})`);
      const law = rule.includes("…")
        ? `with the factors $${rule}$`
        : `and $a_n = ${sum.join(" + ")}$`;
      return `$a_(${n})$, where $a$ starts $${first}$ ${law}${modulo(m)}`;
    },
    another: () => [
      `${between(0, 2)}, ${between(1, 3)}`,
      `${between(1, 3)}, ${signed(2)}`,
      between(5, 8),
    ],
  },
  {
    title: "Guess a recurrence",
    about: "The shortest linear rule that gives these terms.",
    command: "polycalc guess",
    fields: [list("Terms", "1, 1, 3, 5, 11, 21, ...", { kind: "sequence" }), modulus],
    reads: (all, m) => `The shortest rule for $${all}$${modulo(m)}`,
    legend: "The factors of the term before, of the one before that, and so on.",
    another() {
      const [p, q, all] = [between(1, 2), signed(3), [1, between(2, 4)]];
      while (all.length < 6) all.push(p * all[all.length - 1] + q * all[all.length - 2]);
      return [all.join(", ")];
    },
  },
  {
    title: "Count subset sums",
    about: "In how many ways each sum can be made.",
    command: "polycalc subset-sums",
    fields: [
      list("Values", "1, 2, 2, 5"),
      integer("Sums below", 8, { option: "--terms" }),
      modulus,
      flag("A value may be used again and again", "--repeat"),
    ],
    reads: (all, n, m, repeats) =>
      `The ${repeats ? "multisets" : "subsets"} of $${all}$ with each sum below $${n}$${modulo(m)}`,
    legend: "The counts for the sums 0, 1, 2 and so on.",
    another: () => [distinct(4, () => between(1, 6)).join(", "), 8],
  },
];
