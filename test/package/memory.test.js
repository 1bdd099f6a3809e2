import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { PIECES, runtimes, SAMPLE } from "../helpers.js";

test.each(runtimes)("memory stays flat over 100,000 edits: $runtime", ({ runtime }) => {
  const script = `
    const { load } = await import("./dist/toolkit.js");
    const doc = (await load({ runtime: "${runtime}" })).parse(${JSON.stringify(SAMPLE)});
    const pieces = ${JSON.stringify(PIECES)};
    const sizes = [];
    for (let i = 0; i < 50_000; i++) {
      const [start, text] = [(i * 37) % 1500, pieces[i % pieces.length]];
      for (const range of doc.edit({ start, end: start, text })) if (i % 20 === 0) [...doc.blocks(range)];
      doc.edit({ start, end: start + text.length, text: "" });
      doc.diagnostics();
      if (i % 10_000 === 9_999) { gc(); sizes.push(process.memoryUsage()); }
    }
    console.log(JSON.stringify(["heapUsed", "rss"].map((key) => (sizes[4][key] - sizes[1][key]) / 1e6)));`;
  // V8 would otherwise grow its young generation, at a moment of its own choosing.
  const flags = ["--expose-gc", "--max-semi-space-size=1", "--input-type=module"];
  const { stdout } = spawnSync(process.execPath, [...flags, "-e", script]);
  const [heap, resident] = JSON.parse(stdout);
  expect(heap).toBeLessThan(1);
  expect(resident).toBeLessThan(12);
});
