import { digits, factor, flag, integer, integers, matrix, modulo, modulus } from "./fields.js";
import { between, distinct, pick, prime, someMatrix } from "./random.js";

/** @typedef {import("./fields.js").Topic} Topic */

/** @type {Topic[]} */
export const products = [
  {
    title: "Multiply integers",
    about: "Integers of any size, in any base from 2 to 36.",
    command: "intmul",
    fields: [
      digits("First factor", 1234),
      digits("Second factor", 5678),
      integer("Base", "", { option: "--base", optional: true, hint: "10" }),
    ],
    methods: { "": "Long", karatsuba: "Karatsuba", fft: "FFT", addition: "Adding" },
    method: "karatsuba",
    reads: (a, b, base) => `$${a} × ${factor(b)}$${base ? ` in base $${base}$` : ""}`,
    another: () => [between(1011, 9999), between(1011, 9999), ""],
  },
  {
    title: "Multiply matrices",
    about: "Type a row a line, or put semicolons between the rows.",
    command: "matmul",
    fields: [matrix("Matrix A", "1 2\n3 4"), matrix("Matrix B", "5 6\n7 8"), modulus],
    methods: { "": "Rows by columns", strassen: "Strassen" },
    method: "strassen",
    reads: (a, b, m) => `$${a} ${b}$${modulo(m)}`,
    gives: "matrix",
    hint: "rows between semicolons",
    another: () => [someMatrix(2), someMatrix(2)],
  },
  {
    title: "Power of a matrix",
    about: "By repeated squaring. Type a row a line.",
    command: "matmul",
    fields: [
      matrix("Matrix", "1 1\n1 0", { size: undefined }),
      integer("Exponent", 10, { option: "--power" }),
      modulus,
    ],
    reads: (a, k, m) => `$${a}^(${k})$${modulo(m)}`,
    gives: "matrix",
    hint: "rows between semicolons",
    another: () => [`${between(1, 2)} ${between(1, 2)}\n1 ${between(0, 1)}`, between(3, 6)],
  },
];

/**
 * A command of numtheory whose operands are single integers.
 * @param {string} name
 * @param {Record<string, number>} examples by label
 * @param {Omit<Topic, "command" | "fields">} rest
 * @returns {Topic}
 */
const onIntegers = (name, examples, rest) => ({
  command: `numtheory ${name}`,
  fields: Object.entries(examples).map(([label, example]) => integer(label, example)),
  ...rest,
});

function withCommonFactor() {
  const common = between(2, 14);
  return distinct(2, () => between(7, 45))
    .reverse()
    .map((n) => n * common);
}

/** A number below a prime, and the prime. */
function unitAndPrime() {
  const p = prime();
  return [between(2, p - 2), p];
}

/** @type {Topic[]} */
export const divisors = [
  onIntegers(
    "gcd",
    { a: 1071, b: 462 },
    {
      title: "Euclid's algorithm",
      about: "The greatest common divisor. Integers may have any size, and be written like 2^64-1.",
      reads: (a, b) => `$gcd(${a}, ${b})$`,
      another: withCommonFactor,
    },
  ),
  onIntegers(
    "bezout",
    { a: 240, b: 46 },
    {
      title: "Extended Euclid",
      about: "The gcd as a combination of the two numbers. Any right pair is accepted.",
      reads: (a, b) => `$${a}x + ${factor(b)}y = gcd(${a}, ${b})$`,
      legend: "The gcd, x and y.",
      hint: "gcd, x, y",
      another: withCommonFactor,
    },
  ),
  onIntegers(
    "lcm",
    { a: 84, b: 60 },
    {
      title: "Least common multiple",
      about: "From the greatest common divisor.",
      reads: (a, b) => `$lcm(${a}, ${b})$`,
      another: withCommonFactor,
    },
  ),
  {
    title: "Factor",
    about: "The prime factors of a number.",
    command: "numtheory factor",
    fields: [integers("Number", 8051)],
    methods: { "": "Trial division", rho: "Pollard's rho" },
    method: "rho",
    reads: (n) => `The prime factors of $${n}$`,
    legend: "The number, and then its prime factors, each as often as it divides.",
    another: () => [prime() * pick([53, 59, 61, 67, 71, 73, 79, 83])],
  },
  {
    title: "Test for primality",
    about: "A named test runs on the base that you give, or on random ones.",
    command: "numtheory isprime",
    fields: [
      integers("Number", 561),
      integer("Base", 2, {
        option: "--base",
        optional: true,
        hint: "random",
        methods: ["fermat", "solovay-strassen", "miller-rabin"],
      }),
    ],
    methods: {
      "": "Surest",
      fermat: "Fermat",
      "solovay-strassen": "Solovay–Strassen",
      "miller-rabin": "Miller–Rabin",
    },
    method: "miller-rabin",
    reads: (n, a) => `Is $${n}$ prime?${a ? ` Test it to base $${a}$.` : ""}`,
    hint: "prime or composite",
    another: () => [
      pick([65, 73, 85, 89, 91, 97, 113, 121, 133, 145, 193, 217, 221, 241, 341]),
      pick([2, 3]),
    ],
  },
  onIntegers(
    "carmichael",
    { n: 1105 },
    {
      title: "Carmichael numbers",
      about: "Composites that pass Fermat's test to every base that is coprime to them.",
      reads: (n) => `Is $${n}$ a Carmichael number?`,
      hint: "yes or no",
      another: () => [pick([341, 561, 645, 1001, 1105, 1387, 1729, 1905, 2465, 2821])],
    },
  ),
  onIntegers(
    "phi",
    { n: 360 },
    {
      title: "Euler's φ",
      about: "How many numbers from 1 to n are coprime to n.",
      reads: (n) => `$φ(${n})$`,
      another: () => [between(4, 30) * between(6, 21)],
    },
  ),
];

/**
 * @param {string} name @param {string} title @param {string} sign
 * @returns {Topic}
 */
const operation = (name, title, sign) =>
  onIntegers(
    `mod ${name}`,
    { a: 38, b: 45, Modulus: 17 },
    {
      title,
      about: "The result is the least residue that is not negative.",
      reads: (a, b, m) => `$(${a} ${sign} ${factor(b)}) mod ${m}$`,
      another: () => [between(20, 99), between(20, 99), prime()],
    },
  );

/** @type {Topic[]} */
export const congruences = [
  onIntegers(
    "powmod",
    { Base: 7, Exponent: 560, Modulus: 561 },
    {
      title: "Modular power",
      about: "By repeated squaring. The exponent may be negative.",
      reads: (a, b, m) => `$${factor(a)}^(${b}) mod ${m}$`,
      another: () => [between(2, 9), between(11, 60), prime()],
    },
  ),
  onIntegers(
    "inverse",
    { a: 17, Modulus: 3120 },
    {
      title: "Modular inverse",
      about: "By extended Euclid. There is none unless the gcd is 1.",
      reads: (a, m) => `$${factor(a)}^(-1) mod ${m}$`,
      another: () => [prime(), between(50, 150)],
    },
  ),
  onIntegers(
    "solve",
    { a: 14, b: 30, Modulus: 100 },
    {
      title: "Linear congruence",
      about: "Every solution, for any modulus.",
      reads: (a, b, m) => `$${factor(a)}x ≡ ${b} (mod ${m})$`,
      legend: "Every x below the modulus.",
      hint: "every x, or none",
      another() {
        const common = between(2, 4);
        return [between(2, 6), between(1, 6), pick([7, 11, 13])].map((n) => n * common);
      },
    },
  ),
  {
    title: "Chinese remainders",
    about: "Two or three congruences at once. The moduli need not be coprime.",
    command: "numtheory crt",
    fields: [
      [2, 3],
      [3, 5],
      [2, 7],
    ].flatMap(([a, m], k) => [
      integer(`Remainder ${k + 1}`, a, { size: "half", optional: k === 2 }),
      integer(`Modulus ${k + 1}`, m, { size: "half", optional: k === 2 }),
    ]),
    reads: (...all) =>
      [0, 2, 4]
        .flatMap((k) => (all[k] ? `$x ≡ ${all[k]} (mod ${all[k + 1] ?? "?"})$` : []))
        .join(", "),
    legend: "The least solution, and the modulus of all solutions.",
    hint: "x, modulus",
    another: () =>
      [pick([3, 4]), pick([5, 7]), pick([11, 13])].flatMap((m) => [between(1, m - 1), m]),
  },
  onIntegers(
    "sqrt",
    { a: 4, Modulus: 21 },
    {
      title: "Modular square roots",
      about: "Every solution, for any modulus.",
      reads: (a, m) => `$x^2 ≡ ${a} (mod ${m})$`,
      legend: "Every x below the modulus.",
      hint: "every x, or none",
      another() {
        const m = pick([13, 15, 17, 19, 21, 23, 33, 35]);
        return [between(4, m - 4) ** 2 % m, m];
      },
    },
  ),
  onIntegers(
    "order",
    { a: 2, Modulus: 21 },
    {
      title: "Order of an element",
      about: "The least power of a that is 1.",
      reads: (a, m) => `The least $k > 0$ with $${factor(a)}^k ≡ 1 (mod ${m})$`,
      another: unitAndPrime,
    },
  ),
  onIntegers(
    "primroot",
    { Modulus: 23 },
    {
      title: "Primitive root",
      about: "The least number whose powers give every unit.",
      reads: (m) => `The least primitive root modulo $${m}$`,
      another: () => [prime()],
    },
  ),
  {
    title: "Table of a group",
    about: "The units under multiplication, or all residues under addition, with their orders.",
    command: "numtheory group",
    fields: [integer("Modulus", 14), flag("Under addition", "--additive")],
    reads: (m, adds) =>
      `The ${adds ? "residues" : "units"} modulo $${m}$, under $${adds ? "+" : "×"}$`,
    another: () => [between(7, 12)],
  },
  onIntegers(
    "dlog",
    { Base: 5, Target: 8, Modulus: 23 },
    {
      title: "Discrete logarithm",
      about: "The least exponent that gives the target.",
      reads: (g, h, m) => `$${factor(g)}^x ≡ ${h} (mod ${m})$`,
      another: () => [pick([2, 3, 5]), ...unitAndPrime()],
    },
  ),
  onIntegers(
    "jacobi",
    { a: 1001, n: 9907 },
    {
      title: "Jacobi symbol",
      about: "By quadratic reciprocity. The lower number must be odd.",
      reads: (a, n) => `$((${a})/(${n}))$`,
      another: () => [between(10, 99), 2 * between(50, 150) + 1],
    },
  ),
  onIntegers(
    "mod",
    { a: -38, Modulus: 17 },
    {
      title: "Reduce",
      about: "The least residue that is not negative.",
      reads: (a, m) => `$${a} mod ${m}$`,
      another: () => [between(-300, 300), between(7, 30)],
    },
  ),
  operation("add", "Modular sum", "+"),
  operation("sub", "Modular difference", "-"),
  operation("mul", "Modular product", "×"),
  {
    ...operation("div", "Modular quotient", ""),
    reads: (a, b, m) => `$(${a} × ${factor(b)}^(-1)) mod ${m}$`,
  },
];

/** @param {string} letter @param {number} example */
const keyPart = (letter, example) => integer(letter, example, { option: `-${letter}` });
const someKey = () =>
  pick([
    [33, 3, 7],
    [55, 3, 27],
    [77, 7, 43],
    [85, 5, 13],
    [91, 5, 29],
    [143, 7, 103],
  ]);

/** @type {Topic[]} */
export const rsa = [
  {
    title: "Make a key",
    about: "The private exponent, from two primes and the public one.",
    command: "numtheory rsa keygen",
    fields: [keyPart("p", 61), keyPart("q", 53), keyPart("e", 17)],
    reads: (p, q, e) => `The $d$ with $${e}d ≡ 1$ modulo $φ(${p} × ${q})$`,
    hint: "d",
    another: () => [...distinct(2, prime), pick([3, 5, 7, 11, 13])],
  },
  {
    title: "Break a small key",
    about: "Whoever can factor n can work out the private exponent.",
    command: "numtheory rsa keygen",
    fields: [keyPart("n", 437), keyPart("e", 7)],
    reads: (n, e) => `The $d$ with $${e}d ≡ 1$ modulo $φ(${n})$`,
    hint: "d",
    another: () => [distinct(2, prime).reduce((p, q) => p * q), pick([3, 5, 7, 11, 13])],
  },
  {
    title: "Encrypt",
    about: "Textbook RSA has no padding: it is for learning, and protects nothing.",
    command: "numtheory rsa encrypt",
    fields: [integer("Message", 65), keyPart("n", 3233), keyPart("e", 17)],
    reads: (x, n, e) => `$${x}^(${e}) mod ${n}$`,
    another: () => [between(2, 30), ...someKey().slice(0, 2)],
  },
  {
    title: "Decrypt",
    about: "Textbook RSA has no padding: it is for learning, and protects nothing.",
    command: "numtheory rsa decrypt",
    fields: [integer("Ciphertext", 2790), keyPart("n", 3233), keyPart("d", 2753)],
    reads: (y, n, d) => `$${y}^(${d}) mod ${n}$`,
    another() {
      const [n, , d] = someKey();
      return [between(2, 30), n, d];
    },
  },
];
