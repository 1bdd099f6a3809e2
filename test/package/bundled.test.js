// dist/ holds its own copies of most packages, so these run what the sources' tests cannot reach.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";

const node = (script) =>
  execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" });

test("a program's own web-tree-sitter can query the built toolkit's tree", () => {
  const script = `import { Query } from "web-tree-sitter";
    import { load } from "./dist/toolkit.js";
    const { tree } = (await load({ runtime: "wasm" })).parse("字《じ》");
    console.log(new Query(tree.language, "(reading) @r").captures(tree.rootNode)[0].node.text);`;
  expect(node(script)).toBe("じ\n");
});

test("Node finds the named exports of each package that is imported on demand", () => {
  const code = readdirSync("dist/chunks").map((name) => readFileSync(join("dist/chunks", name)));
  const names = new Set(code.join().match(/(?<=import\(\s*")#packages\/[^"]+/g));
  expect(names.size).toBeGreaterThan(0);
  for (const name of names) {
    const script = `const all = await import("${name}");
      console.log(Object.keys(all.default).filter((key) => !(key in all)));`;
    expect(node(script), name).toBe("[]\n");
  }
});

test("the types import no package that an install lacks", () => {
  const types = readdirSync("dist/types", { recursive: true })
    .filter((path) => path.endsWith(".d.ts"))
    .map((path) => readFileSync(join("dist/types", path)));
  const imported = new Set(types.join().match(/(?<=from "|import\(")[^."][^"]*/g));
  expect(Object.keys(manifest.dependencies)).toEqual(expect.arrayContaining([...imported]));
});

test.each([
  "commander/LICENSE",
  "entities/LICENSE",
  "harfbuzzjs/LICENSE",
  "@jsquash/webp/codec/LICENSE.codec.md",
  "image-in-browser/LICENSE.other.md",
])("the package carries %s", (path) => {
  const licence = readFileSync(join("node_modules", path), "utf8").replaceAll("\r\n", "\n").trim();
  expect(readFileSync("dist/THIRD-PARTY-LICENSES.txt", "utf8")).toContain(licence);
});
