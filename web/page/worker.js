// Runs after Emscripten's own script, which defines createEngine.
/* global createEngine */

/** @type {Promise<WebAssembly.Module>} */
let compiled;
/** @type {EngineInstance | undefined} */
let instance;

// WebAssembly never gives memory back, so an instance that has grown past this is dropped.
const mostKeptBytes = 64 << 20;

async function start() {
  const module = await compiled;
  return createEngine({
    instantiateWasm: (imports, done) => WebAssembly.instantiate(module, imports).then(done),
    printErr: () => {},
  });
}

/**
 * @param {EngineInstance} engine
 * @param {string | Blob} content
 */
async function push(engine, content) {
  const bytes =
    typeof content === "string"
      ? new TextEncoder().encode(content)
      : new Uint8Array(await content.arrayBuffer());
  const address = engine._push(bytes.length);
  engine.HEAPU8.set(bytes, address);
}

/** @param {import("./engine.js").Request} request */
async function answer({ task, words, files }) {
  const engine = instance ?? (await start());
  instance = undefined;
  postMessage("started");
  for (const part of [task, ...words, ...files.flat()]) await push(engine, part);
  const address = engine._answer(words.length);
  const heap = engine.HEAPU8;
  if (heap.length <= mostKeptBytes) instance = engine;
  return JSON.parse(new TextDecoder().decode(heap.slice(address, heap.indexOf(0, address))));
}

onmessage = async ({ data }) => {
  if (data instanceof ArrayBuffer) {
    compiled = WebAssembly.compile(data);
    return;
  }
  try {
    postMessage(await answer(data));
  } catch (error) {
    // GMP aborts when it gets no memory.
    const isMemory = String(error).includes("Aborted");
    const message = isMemory ? "the work passes the page's limit of memory" : String(error);
    postMessage({ error: { message } });
  }
};
