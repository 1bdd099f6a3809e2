import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { BUILT } from "./test/built.js";

const built = BUILT.map((name) => `test/${name.replace(/\/$/, "/**/*.test.js")}`);

/** Its texts are as large as the limits allow, so it takes as long as all other unit tests. */
const LIMITS = "test/document/limits.test.js";

// Node would read these certificates at each start of the command, which never uses them.
delete process.env.NODE_EXTRA_CA_CERTS;

const project = (name, options) => ({ extends: true, test: { name, ...options } });

/** When "unit" runs alone, a property gets the first tenth of its cases, for a quick answer. */
const shareOfCases = {
  name: "share-of-cases",
  configureVitest({ project, vitest }) {
    project.provide("runs", String(vitest.config.project) === "unit" ? 0.1 : 1);
  },
};

export default defineConfig({
  plugins: [shareOfCases],
  test: {
    testTimeout: 120_000,
    // The files of a worker share their modules, so the toolkit is loaded and warmed up once.
    isolate: false,
    // The default leaves a core to the runner, which is mostly idle.
    maxWorkers: availableParallelism(),
    // Property tests make much garbage, and a larger young generation collects it less often.
    execArgv: ["--min-semi-space-size=32", "--max-semi-space-size=32"],
    projects: [
      project("unit", { include: ["test/**/*.test.js"], exclude: [...built, LIMITS] }),
      project("limits", { include: [LIMITS] }),
      project("built", { include: built, provide: { cli: resolve("dist/cli.cjs") } }),
    ],
  },
});
