// Command lines, as a POSIX shell quotes them. Nothing is expanded.

/**
 * @typedef {object} Command
 * @property {string[]} words
 * @property {string} [input] all of standard input
 */

/** @param {string} word */
export const quoted = (word) =>
  /^[\w+./:,^@%-][\w+./:,^@%=-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** @param {Command} command */
export function lineOf({ words, input }) {
  const line = words.map(quoted).join(" ");
  if (input === undefined) return line;
  if (!input.endsWith("\n")) return `printf %s ${quoted(input)} | ${line}`;
  // Shells differ on what echo does with a backslash or a dash.
  const writer = /^-|\\/.test(input) ? "printf '%s\\n'" : "echo";
  return `${writer} ${quoted(input.slice(0, -1))} | ${line}`;
}

/**
 * The words between each two bare `|`.
 * @param {string} line
 */
function stagesOf(line) {
  const piece = /(\s+|\\\n)|(\|)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s|'"\\<>]+)|(.)/gs;
  /** @type {string[][]} */
  const stages = [[]];
  let isInWord = false;
  for (const [, gap, bar, single, double, escaped, bare, stray] of line.matchAll(piece)) {
    if (stray === "<" || stray === ">")
      throw new Error(`the page has no ${stray}; put it in quotes`);
    if (stray) throw new Error(`a ${stray} is not closed`);
    if (bar) stages.push([]);
    const text = single ?? double?.replace(/\\([$`"\\])/g, "$1") ?? escaped ?? bare;
    const words = stages[stages.length - 1];
    if (!gap && !bar) words.push((isInWord ? words.pop() : "") + text);
    isInWord = !gap && !bar;
  }
  return stages;
}

/** @param {string[]} words of what stands before the `|` */
function outputOf([writer, ...rest]) {
  if (writer === "echo" && rest[0] === "-n") return rest.slice(1).join(" ");
  if (writer === "echo") return rest.join(" ") + "\n";
  const [format = "", ...values] = rest;
  if (writer === "printf" && format === "%s") return values.join("");
  if (writer === "printf" && format === "%s\\n") return values.join("\n") + "\n";
  if (writer === "printf" && rest.length === 1 && !/%|\\[^nt]/.test(format))
    return format.replaceAll("\\n", "\n").replaceAll("\\t", "\t");
  throw new Error("only echo TEXT or printf %s TEXT may come before a |");
}

/**
 * Throws an Error that says what is wrong with the line.
 * @param {string} line
 * @returns {Command}
 */
export function commandOf(line) {
  const stages = stagesOf(line);
  if (stages.length > 2) throw new Error("the page runs one program at a time");
  const words = stages[stages.length - 1];
  if (words[0] === "./run") words.shift();
  return { words, input: stages.length === 2 ? outputOf(stages[0]) : undefined };
}
