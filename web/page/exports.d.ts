// What web/engine/exports.cpp becomes.

interface EngineInstance {
  HEAPU8: Uint8Array;
  _push(size: number): number;
  _answer(words: number): number;
}

declare function createEngine(options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): void;
  printErr(line: string): void;
}): Promise<EngineInstance>;
