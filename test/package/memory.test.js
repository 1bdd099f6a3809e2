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
      if (i % 2_000 === 1_999) { gc(); sizes.push(process.memoryUsage()); }
    }
    console.log(JSON.stringify(sizes));`;
  // V8 would otherwise grow its young generation, at a moment of its own choosing.
  const flags = ["--expose-gc", "--max-semi-space-size=1", "--input-type=module"];
  const { stdout } = spawnSync(process.execPath, [...flags, "-e", script]);
  const sizes = JSON.parse(stdout);
  // One reading can be off by many megabytes, so the medians of five are compared.
  const median = (from, measure) =>
    sizes
      .slice(from, from + 5)
      .map(measure)
      .sort((a, b) => a - b)[2];
  const growth = (measure) => (median(20, measure) - median(5, measure)) / 1e6;
  expect(growth(({ heapUsed }) => heapUsed)).toBeLessThan(1);
  // V8 takes and returns its heap's pages as it likes. A leak in C would lie outside them.
  expect(growth(({ rss, heapTotal }) => rss - heapTotal)).toBeLessThan(12);
});
