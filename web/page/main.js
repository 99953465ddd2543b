// What each button does. <body aria-busy> is true until the page has done what it was last asked.

import { byId, embeddedBytes, inputById, save, showMarkup } from "./dom.js";
import { Engine } from "./engine.js";
import { fit } from "./figures.js";
import {
  currentProblem,
  hideIdleFields,
  markFault,
  showFile,
  showProblem,
  takesFile,
} from "./form.js";
import { addressOf, listTopics, markTopic, readAddress } from "./navigation.js";
import { placesOfOptions } from "./options.js";
import { commandFor, exampleOf, problemOf } from "./problem.js";
import { reader, readingShown, showReading } from "./reading.js";
import { addNote, clearResult, clearVerdict, showCommand, showResult } from "./result.js";
import { commandOf, lineOf } from "./shell.js";
import { anyCommand, fileSearch } from "./topics/all.js";

/**
 * @typedef {import("./shell.js").Command} Command
 * @typedef {<T>(promise: Promise<T>) => Promise<T>} Wait never returns once a newer action has begun
 */

// The page states these.
const mostSeconds = 30;
const mostFileBytes = 100_000_000;

const typingMilliseconds = 200;

/** @type {Engine} */
let solver;
/** @type {File | undefined} */
let dropped;
let latest = 0;

/**
 * Runs an action in place of the one under way. An Error that it throws is shown.
 * @param {(wait: Wait) => Promise<unknown>} action
 */
async function act(action) {
  const ticket = ++latest;
  solver?.cancel();
  document.body.ariaBusy = "true";
  byId("working").hidden = true;
  const timer = setTimeout(() => (byId("working").hidden = ticket !== latest), 300);
  try {
    await action((promise) =>
      promise.then((got) => (ticket === latest ? got : new Promise(() => {}))),
    );
  } catch (error) {
    showResult({ error: { message: /** @type {Error} */ (error).message } }, []);
  }
  clearTimeout(timer);
  await readingShown();
  if (ticket !== latest) return;
  byId("working").hidden = true;
  document.body.ariaBusy = "false";
}

/** @param {Command} command */
function run({ words, input }) {
  /** @type {import("./engine.js").Request["files"]} */
  const files = input === undefined ? [] : [["-", input]];
  if (dropped && dropped.name === currentProblem().file) files.push([dropped.name, dropped]);
  return solver.ask("run", words, files);
}

/**
 * @param {"run" | "try"} verb
 * @param {Command} command
 */
function remember(verb, command) {
  const line = lineOf(command);
  showCommand(line);
  history.replaceState(null, "", addressOf(verb, line));
}

/** @param {import("./problem.js").Problem} problem */
function setProblem(problem) {
  showProblem(problem);
  markTopic(problem.topic);
  clearResult();
  markFault(undefined);
  showReading(problem);
}

/**
 * Typesets an answer that is a polynomial or a matrix, and says what the others mean.
 * @param {import("./engine.js").Reply} reply
 * @param {Wait} wait
 */
async function interpret({ error, output = "", status }, wait) {
  const { topic, more } = currentProblem();
  if (error || more) return;
  if (topic.legend && status === 0) addNote(topic.legend);
  if (!topic.gives || output.length > 2000) return;
  const { formulas } = await wait(reader().ask("read", [topic.gives, output, "polymul"]));
  if (!formulas) return;
  const { html } = await wait(reader().ask("typeset", [`$${formulas[0]}$`]));
  showMarkup(byId("typeset"), html ?? "");
}

/**
 * @param {import("./engine.js").Reply} reply
 * @param {Command} command
 * @param {{isVerdict?: boolean, covers?: boolean}} how
 * @param {Wait} wait
 */
async function present(reply, { words }, how, wait) {
  showResult(reply, words, how);
  if (reply.error?.word !== undefined) markFault(words[reply.error.word]);
  const { file, topic } = currentProblem();
  for (const place of placesOfOptions(reply.error?.message ?? "", topic)) addNote(place);
  if (reply.error && file && file !== dropped?.name)
    addNote(`A link does not carry its file. Drop ${file} on the page.`);
  if (!how.isVerdict) await interpret(reply, wait);
}

const revealResult = () => byId("result").scrollIntoView({ block: "nearest" });

/** @param {Wait} wait */
async function openAddress(wait) {
  const { verb, line } = readAddress();
  showCommand(line);
  let command;
  try {
    command = commandOf(line);
  } catch (error) {
    setProblem({ ...exampleOf(anyCommand), values: [line] });
    throw error;
  }
  clearResult();
  const parsed = await wait(solver.ask("parse", command.words));
  setProblem(problemOf(command, parsed));
  const [own] = parsed.options?.["--check"] ?? [];
  inputById("own").value = own ?? "";
  if (verb === "run")
    await present(await wait(run(command)), command, { isVerdict: own !== undefined }, wait);
}

/** @param {Wait} wait */
async function solve(wait) {
  const command = commandFor(currentProblem(), ["--explain"]);
  remember("run", command);
  clearResult();
  const explained = await wait(run(command));
  // What the program refuses to explain may still have an answer.
  const plain = commandFor(currentProblem());
  const isRefused = explained.status === 2 && explained.steps === undefined;
  const answered = isRefused ? await wait(run(plain)) : explained;
  if (!isRefused || answered.error?.message === explained.error?.message) {
    await present(explained, command, {}, wait);
  } else {
    remember("run", plain);
    await present(answered, plain, {}, wait);
    const reason = explained.error?.message.replace("; drop --explain", "");
    if (!answered.error) addNote(`There are no steps: ${reason}.`);
  }
  revealResult();
}

/** @param {Wait} wait */
async function check(wait) {
  const own = inputById("own").value.trim();
  if (own === "") return byId("own").focus();
  const command = commandFor(currentProblem(), ["--check", own]);
  // A link that is passed on must not hold the student's answer.
  remember("try", commandFor(currentProblem()));
  showCommand(lineOf(command));
  clearResult();
  await present(await wait(run(command)), command, { isVerdict: true, covers: true }, wait);
  revealResult();
}

/**
 * Draws until the program can show steps for the problem. The options stay, if they can.
 * @param {Wait} wait
 */
async function practise(wait) {
  const current = currentProblem();
  const { topic } = current;
  for (let attempt = 0; attempt < 40; ++attempt) {
    const base = attempt < 20 ? { ...current, file: undefined } : exampleOf(topic);
    const drawn = topic.another?.() ?? [];
    const problem = { ...base, values: base.values.map((kept, k) => String(drawn[k] ?? kept)) };
    if (String(problem.values) === String(current.values)) continue;
    const reply = await wait(run(commandFor(problem, ["--explain"])));
    if (reply.error) continue;
    history.pushState(null, "");
    remember("try", commandFor(problem));
    return setProblem(problem);
  }
  throw new Error("no problem of this kind was found; try again");
}

/** @param {Wait} wait */
async function edit(wait) {
  hideIdleFields();
  clearResult();
  markFault(undefined);
  showReading(currentProblem(), typingMilliseconds);
  await wait(new Promise((resume) => setTimeout(resume, typingMilliseconds)));
  try {
    remember("try", commandFor(currentProblem()));
  } catch {
    showCommand("");
  }
}

/** @param {File | undefined} file */
function takeFile(file) {
  if (!file) return;
  act(async (wait) => {
    if (file.size > mostFileBytes)
      throw new Error(`${file.name} passes the page's limit of 100 MB`);
    dropped = file;
    const current = currentProblem();
    const problem = takesFile(current.topic) ? current : { ...exampleOf(fileSearch), method: "" };
    // The example's pattern was not meant for this file.
    const [first, ...rest] = problem.values;
    const isExample = first === problem.topic.fields[0].example && current.file === undefined;
    setProblem({ ...problem, values: [isExample ? "" : first, ...rest], file: file.name });
    if (!isExample) return solve(wait);
    byId("fields").querySelector("label")?.control?.focus();
    return edit(wait);
  });
}

/** @param {Wait} wait */
async function listOptions(wait) {
  const words = [...currentProblem().topic.command.split(" "), "--help"];
  showResult(await wait(run({ words })), words);
  byId("result-title").textContent = "Help";
  revealResult();
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    byId("copied").textContent = "Copied.";
  } catch {
    byId("copied").textContent = "The browser does not allow it; copy by hand.";
  }
  setTimeout(() => (byId("copied").textContent = ""), 4000);
}

function copyExercise() {
  try {
    const address = addressOf("try", lineOf(commandFor(currentProblem())));
    copy(new URL(address, location.href).href);
  } catch (error) {
    byId("copied").textContent = /** @type {Error} */ (error).message;
  }
}

function listen() {
  const handler = (/** @type {(wait: Wait) => Promise<unknown>} */ action) => {
    return (/** @type {Event} */ event) => (event.preventDefault(), act(action));
  };
  byId("form").onsubmit = handler(solve);
  byId("form").oninput = (event) => event.target !== byId("file") && act(edit);
  byId("check-form").onsubmit = handler(check);
  byId("own").oninput = () => ((byId("own").ariaInvalid = "false"), clearVerdict());
  byId("another").onclick = handler(practise);
  byId("help").onclick = handler(listOptions);
  byId("cancel").onclick = () => (solver.cancel(), byId("solve").focus());
  byId("skip").onclick = () => byId("title").focus();
  byId("choose").onclick = () => byId("file").click();
  byId("file").onchange = () => {
    takeFile(inputById("file").files?.[0]);
    inputById("file").value = "";
  };
  byId("forget").onclick = () => {
    dropped = undefined;
    showFile(undefined);
    byId("choose").focus();
    act(edit);
  };
  byId("copy-command").onclick = () => copy(byId("command").textContent ?? "");
  byId("copy-link").onclick = () => copy(location.href);
  byId("copy-exercise").onclick = copyExercise;
  byId("print").onclick = () => print();
  for (const button of document.querySelectorAll("button[data-source]")) {
    const name = button.getAttribute("data-source") ?? "";
    button.addEventListener("click", () => save(name, embeddedBytes(name)));
  }
  onresize = () => fit(byId("solution"));
  onpopstate = () => act(openAddress);
  onkeydown = (event) => {
    if (event.key === "Escape") solver.cancel();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) handler(solve)(event);
  };
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  ondragover = (event) => {
    if (hasFiles(event)) event.preventDefault();
    document.body.classList.toggle("dropping", hasFiles(event));
  };
  ondragleave = () => document.body.classList.remove("dropping");
  ondrop = (event) => {
    document.body.classList.remove("dropping");
    if (hasFiles(event)) event.preventDefault();
    takeFile(event.dataTransfer?.files[0]);
  };
}

listTopics((address) => {
  history.pushState(null, "", address);
  act(openAddress);
});
showProblem(exampleOf(anyCommand));
act(async (wait) => {
  if (typeof DecompressionStream === "undefined" || typeof WebAssembly === "undefined")
    throw new Error("this browser is too old; the page needs one from 2023 or later");
  solver = new Engine(mostSeconds);
  reader();
  listen();
  await openAddress(wait);
});
