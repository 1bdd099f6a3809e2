import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { median, ms, table, time } from "./measure.mjs";

const REPORT_MEMORY = "./bench/peak-memory.mjs";

const DOWNLOADS = [
  ["the toolkit's code and tables", "on import", /^toolkit/],
  ["the engine", "by `load()`", /^engine/],
  ["web-tree-sitter and the grammars", "by `load()`", /tree-sitter/],
];

const node = (...args) =>
  spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });

export function command(files) {
  const sorted = files.toSorted((a, b) => statSync(a).size - statSync(b).size);
  const typical = sorted[sorted.length >> 1];
  const extra = Array.from(
    { length: 21 },
    () => time(() => node("dist/cli.cjs", "render", typical)) - time(() => node("-e", "")),
  );
  const memory = Number(
    node("--import", REPORT_MEMORY, "dist/cli.cjs", "render", sorted.at(-1)).stderr,
  );
  table("aozora-ts render", [
    {
      "ms over an empty process, median work": ms(median(extra)),
      "peak MB, largest work": ms(memory),
    },
  ]);
}

export async function bundle() {
  const options = {
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    write: false,
  };
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: ["dist/browser/toolkit.js"],
    outdir: "out",
    metafile: true,
  });
  const sizes = new Map(outputFiles.map(({ path, contents }) => [path, gzipSync(contents).length]));
  const counted = new Set();
  /** A chunk and all that it imports at once, without what an earlier row has counted. */
  function bytes(chunk) {
    if (counted.has(chunk)) return 0;
    counted.add(chunk);
    return metafile.outputs[chunk].imports
      .filter(({ kind, external }) => kind === "import-statement" && !external)
      .reduce((sum, { path }) => sum + bytes(path), sizes.get(resolve(chunk)));
  }
  const rows = DOWNLOADS.map(([part, when, name]) => {
    const chunks = Object.keys(metafile.outputs).filter((chunk) => name.test(basename(chunk)));
    if (chunks.length === 0) throw new Error(`No chunk is named ${name}.`);
    const total = chunks.reduce((sum, chunk) => sum + bytes(chunk), 0);
    return { part, "is fetched": when, "gzipped (KB)": Math.round(total / 1000) };
  });
  table("Download size in a browser", rows);
}
