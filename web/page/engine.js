// The programs, in a worker.

import { byId, embeddedBytes } from "./dom.js";

/**
 * @typedef {object} Request
 * @property {"run" | "parse" | "read" | "typeset"} task see web/engine/requests.hpp
 * @property {string[]} words
 * @property {[string, string | Blob][]} files by name; "-" is standard input
 *
 * @typedef {object} Failure
 * @property {string} message as the program prints it, after its name
 * @property {string} [cause] the message without its place
 * @property {number} [word] which of the words is at fault
 * @property {number} [line] in that word, from 1; 0 if it is not known
 * @property {number} [column] in characters, likewise
 *
 * @typedef {object} Reply
 * @property {Failure} [error]
 * @property {string[]} [warnings]
 * @property {number} [status] of "run", like the next three
 * @property {string} [output]
 * @property {string} [steps] HTML
 * @property {string[]} [written] the name and the text of each file, in turn
 * @property {string} [command] of "parse", like the next two
 * @property {string[]} [operands]
 * @property {Record<string, string[]>} [options] the values of each, under a name like "--mod"
 * @property {string[]} [formulas] of "read"
 * @property {string} [html] of "typeset"
 */

/** The message of a request that was called off. */
export const cancelled = "cancelled";

/** @type {Promise<ArrayBuffer> | undefined} */
let code;

function startWorker() {
  code ??= new Response(
    new Blob([embeddedBytes("wasm")]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
  const script = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(script));
  return code.then((bytes) => (worker.postMessage(bytes), worker));
}

/** Answers one request at a time, in order. */
export class Engine {
  /** @type {Promise<Worker> | undefined} */
  #worker;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {((message: string) => void) | undefined} */
  #abandon;
  #seconds;
  #cancellations = 0;

  /** @param {number} seconds the most that one request may take */
  constructor(seconds) {
    this.#seconds = seconds;
    this.#worker = startWorker();
  }

  /**
   * @param {Request["task"]} task
   * @param {string[]} words
   * @param {Request["files"]} files
   * @returns {Promise<Reply>} never rejected
   */
  ask(task, words, files = []) {
    const asked = this.#cancellations;
    const reply = this.#queue.then(async () => {
      const worker = await (this.#worker ??= startWorker());
      if (asked !== this.#cancellations) return { error: { message: cancelled } };
      return this.#send(worker, { task, words, files });
    });
    this.#queue = reply;
    return reply;
  }

  /** Every request so far fails, unless it has been answered. */
  cancel() {
    ++this.#cancellations;
    this.#abandon?.(cancelled);
  }

  /**
   * @param {Worker} worker
   * @param {Request} request
   * @returns {Promise<Reply>}
   */
  #send(worker, request) {
    return new Promise((resolve) => {
      let timer = 0;
      const finish = (/** @type {Reply} */ reply) => {
        clearTimeout(timer);
        this.#abandon = undefined;
        resolve(reply);
      };
      const abandon = (/** @type {string} */ message) => {
        worker.onmessage = worker.onerror = null;
        worker.terminate();
        this.#worker = undefined;
        finish({ error: { message } });
      };
      const late = `the work passes the page's limit of ${this.#seconds} seconds`;
      worker.onmessage = ({ data }) => {
        if (data === "started") timer = setTimeout(() => abandon(late), 1000 * this.#seconds);
        else finish(data);
      };
      worker.onerror = (event) => abandon(event.message);
      this.#abandon = abandon;
      worker.postMessage(request);
    });
  }
}
