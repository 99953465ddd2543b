// The address, and the lists of topics. `#run=LINE` solves a problem, and `#try=LINE` only sets it.

import { byId, inputById, make } from "./dom.js";
import { commandFor, exampleOf } from "./problem.js";
import { lineOf } from "./shell.js";
import { chapters, topics } from "./topics/all.js";

/**
 * Chat programs end a link at the marks that encodeURIComponent() leaves.
 * @param {"run" | "try"} verb
 * @param {string} line
 */
export function addressOf(verb, line) {
  const whole = new TextDecoder().decode(new TextEncoder().encode(line));
  const encoded = encodeURIComponent(whole).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `#${verb}=${encoded}`;
}

/** @param {import("./problem.js").Topic} topic */
export const exampleAddress = (topic) =>
  addressOf("run", lineOf(commandFor(exampleOf(topic), ["--explain"])));

/** Throws an Error if the address is damaged. */
export function readAddress() {
  const form = /^#(run|try)=(.*)$/s;
  const [, verb, encoded] = form.exec(location.hash) ?? form.exec(exampleAddress(topics[0])) ?? [];
  try {
    return { verb, line: decodeURIComponent(encoded) };
  } catch {
    throw new Error("the address is damaged or cut short");
  }
}

/** @param {(address: string) => void} go */
export function listTopics(go) {
  for (const chapter of chapters) {
    const links = chapter.topics.map((topic) => {
      const link = make("a", { href: exampleAddress(topic) }, topic.title);
      link.onclick = (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        go(exampleAddress(topic));
        byId("title").focus();
      };
      return link;
    });
    byId("topics").append(make("details", {}, make("summary", {}, chapter.title), ...links));
    const options = chapter.topics.map(({ title }) => new Option(title));
    byId("picker").append(make("optgroup", { label: chapter.title }, ...options));
  }
  const picker = inputById("picker");
  picker.onchange = () =>
    go(exampleAddress(topics.find(({ title }) => title === picker.value) ?? topics[0]));
}

/** @param {import("./problem.js").Topic} topic */
export function markTopic(topic) {
  inputById("picker").value = topic.title;
  byId("topics")
    .querySelectorAll("a")
    .forEach((link, k) => link.setAttribute("aria-current", String(topics[k] === topic)));
  byId("topics")
    .querySelectorAll("details")
    .forEach((list, k) => (list.open = chapters[k].topics.includes(topic)));
}
