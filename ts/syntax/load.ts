import { loadEngine, loadTreeSitter } from "#platform";
import type { Engine, Runtime } from "./engine.ts";
import { learnSymbols } from "./nodes.ts";
import type { TreeSitter } from "./tree.ts";

export interface Backend {
  runtime: Runtime;
  engine: Engine;
  /** Left out by callers that need no `tree` or `query`, since it takes longer to load. */
  treeSitter?: TreeSitter;
}

const loaded = new Map<string, Promise<Backend>>();

async function open(runtime: Runtime, withTree: boolean): Promise<Backend> {
  const engine = await loadEngine(runtime);
  learnSymbols(engine.symbolNames());
  return { runtime, engine, treeSitter: withTree ? await loadTreeSitter(runtime) : undefined };
}

function openOnce(runtime: Runtime, withTree: boolean): Promise<Backend> {
  const key = `${runtime} ${withTree}`;
  const backend = loaded.get(key) ?? open(runtime, withTree);
  loaded.set(key, backend);
  return backend;
}

export async function loadBackend(
  runtime: Runtime | undefined,
  withTree: boolean,
): Promise<Backend> {
  switch (runtime) {
    case undefined:
      return openOnce("native", withTree).catch(() => openOnce("wasm", withTree));
    case "wasm":
      return openOnce(runtime, withTree);
    case "native":
      return openOnce(runtime, withTree).catch((cause: unknown) => {
        const advice = 'Install a C compiler and run `npm rebuild`, or use the runtime "wasm".';
        throw new Error(`The native runtime is not available here. ${advice}`, { cause });
      });
    default:
      throw new TypeError(`Unknown runtime "${runtime}"; expected "native" or "wasm".`);
  }
}
