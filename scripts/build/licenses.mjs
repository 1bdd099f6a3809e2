// Gathers the licences of other people's code in a bundle, from esbuild's list of its inputs.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const PACKAGE = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENSE = /^(licen[cs]e|copying|notice)/i;

/** The engine is compiled from this, which esbuild cannot see. The package is optional. */
const ENGINE = "node_modules/tree-sitter/vendor/tree-sitter/lib/src/unicode/utf16.h";

/** What a package's wasm file holds, where the package has no licence file for it. */
const COMPILED_IN = {
  harfbuzzjs:
    'Its wasm files are builds of HarfBuzz, which is copyright its authors and under the "Old MIT"\n' +
    "licence: https://github.com/harfbuzz/harfbuzz/blob/main/COPYING",
};

const PREFACE = `tree-sitter-aozora includes the following software and fonts, each under its own licence.

Its engine is compiled from tree-sitter's C runtime. The wasm build of the engine also holds parts of
wasi-libc, under the licences at https://github.com/WebAssembly/wasi-libc/blob/main/LICENSE`;

/** The inputs that are in the outputs. esbuild writes their paths with slashes on every system. */
export const inputsOf = (results) =>
  results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs));

/** A part of a package, such as a codec, can have a licence in its own folder. */
function licensesAbove(path, root) {
  if (path === root) return [];
  const folder = posix.dirname(path);
  const here = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENSE.test(entry.name))
    .map(({ name }) => `${folder}/${name}`);
  return [...licensesAbove(folder, root), ...here];
}

function section(root, files) {
  const { name, version } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  const texts = files.map((file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim());
  return [`${name} ${version}`, ...texts, COMPILED_IN[name]].filter(Boolean).join("\n\n");
}

/** `paths` are the files that were bundled or copied into `folder`. */
export function writeLicenses(folder, paths) {
  const packages = new Map();
  for (const path of new Set([...paths, ...[ENGINE].filter(existsSync)])) {
    const root = PACKAGE.exec(path)?.[0];
    // esbuild lists a module that it replaced with nothing as "(disabled):PATH".
    if (!root || path.startsWith("(disabled)")) continue;
    packages.set(root, new Set([...(packages.get(root) ?? []), ...licensesAbove(path, root)]));
  }
  const sections = [...packages].map(([root, files]) => section(root, [...files].sort()));
  const text = [PREFACE, ...new Set(sections.sort())].join(`\n\n${"=".repeat(80)}\n`);
  writeFileSync(`${folder}/THIRD-PARTY-LICENSES.txt`, `${text}\n`);
}
