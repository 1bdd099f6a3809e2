import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These tests start what is in dist/. All others read the source, and so need no build. */
const BUILT = ["test/{cli,docs,lsp,package,released}/**/*.test.js", "test/words.test.js"];

// Node would read these certificates at each start of the command, which never uses them.
delete process.env.NODE_EXTRA_CA_CERTS;

const project = (name, options) => ({ extends: true, test: { name, ...options } });

export default defineConfig({
  test: {
    testTimeout: 120_000,
    // The files of a worker share their modules, so the toolkit is loaded and warmed up once.
    isolate: false,
    // The default leaves a core to the runner, which is mostly idle.
    maxWorkers: availableParallelism(),
    projects: [
      project("unit", { include: ["test/**/*.test.js"], exclude: BUILT }),
      project("built", { include: BUILT }),
    ],
  },
});
