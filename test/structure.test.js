import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

// The table in the docs is the rule. "" stands for the entry points, directly in ts/.
const LAYERS = [...readFileSync("docs/architecture.md", "utf8").matchAll(/^\| `ts\/(\w*)/gm)].map(
  ([, name]) => name,
);

const files = readdirSync("ts", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.[jt]s$/.test(file));

/** Type imports and dynamic imports count too. */
const specifiers = (file) =>
  [...readFileSync(`ts/${file}`, "utf8").matchAll(/(?:from |import ?\(?)"([^"]+)"/g)].map(
    ([, name]) => name,
  );
const importsOf = (file) =>
  specifiers(file)
    .filter((name) => name.startsWith("."))
    .map((name) => posix.join(posix.dirname(file), name))
    .filter((name) => files.includes(name));
const layerOf = (file) => LAYERS.indexOf(file.includes("/") ? file.split("/")[0] : "");

test("a folder imports only from those above it", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((other) => layerOf(other) > layerOf(file))
      .map((other) => `${file} → ${other}`),
  );
  expect(upward).toEqual([]);
});

test("no import runs in a circle", () => {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const other of importsOf(file)) visit(other, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test("all above files/ runs in a browser", () => {
  const portable = files.filter((file) => layerOf(file) < LAYERS.indexOf("files"));
  expect(
    portable.filter((file) => specifiers(file).some((name) => name.startsWith("node:"))),
  ).toEqual(["syntax/platform-node.ts"]);
});

test("only syntax/ knows how a tree is stored", () => {
  const outside = files.filter((file) => !file.startsWith("syntax/"));
  expect(outside.filter((file) => /\bRECORD\b/.test(readFileSync(`ts/${file}`, "utf8")))).toEqual(
    [],
  );
});
