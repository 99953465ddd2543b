// Numbers that can be worked by hand.

/** @param {number} least @param {number} most */
export const between = (least, most) => least + Math.floor(Math.random() * (most - least + 1));

/** @template T @param {ArrayLike<T>} choices */
export const pick = (choices) => choices[between(0, choices.length - 1)];

/** @template T @param {number} count @param {() => T} draw */
export const several = (count, draw) => Array.from({ length: count }, draw);

/** Not zero. @param {number} most */
export const signed = (most) => pick([-1, 1, 1]) * between(1, most);

/** Ascending. @param {number} count @param {() => number} draw */
export function distinct(count, draw) {
  const values = new Set(several(1, draw));
  while (values.size < count) values.add(draw());
  return [...values].sort((a, b) => a - b);
}

export const primes = [7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
export const prime = () => pick(primes);

/** @param {number[]} coefficients lowest degree first */
export function written(coefficients) {
  const terms = coefficients.map((c, k) => {
    const power = k === 0 ? "" : k === 1 ? "x" : `x^${k}`;
    const size = Math.abs(c) === 1 && power ? "" : Math.abs(c);
    return c === 0 ? "" : `${c < 0 ? " - " : " + "}${size}${power}`;
  });
  return terms.reverse().join("").replace(/^ \+ /, "").replace(/^ - /, "-");
}

/** @param {number} degree @param {number} leading */
export const somePolynomial = (degree, leading = between(1, 4)) =>
  written([...several(degree, () => signed(6)), leading]);

/** @param {number} constant */
export const someSeries = (constant) => written([constant, signed(3), signed(3)]);

/** @param {number} count @param {number} most */
export const someList = (count, most) => several(count, () => between(0, most)).join(" ");

/** @param {number} side */
export const someMatrix = (side) =>
  several(side, () => several(side, () => signed(6)).join(" ")).join("\n");
