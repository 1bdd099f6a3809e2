import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { median, ms, table, time } from "./measure.mjs";

const REPORT_MEMORY = "./bench/peak-memory.mjs";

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
  const { outputFiles } = await build({
    ...options,
    entryPoints: ["dist/browser/toolkit.js"],
    outdir: "out",
  });
  const rows = outputFiles.map(({ path, contents }) => ({
    chunk: path.replace(/.*[\\/]|(-[A-Z0-9]{8})*\.js$/g, ""),
    "gzipped KB": Math.ceil(gzipSync(contents).length / 1024),
  }));
  table("The browser bundle", rows);
}
