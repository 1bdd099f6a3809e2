// What a program can rely on, as a list of facts. A later release has these facts, and more.
// To record a release: node test/released/surface.js BUILT-CHECKOUT test/released/VERSION

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const WORKS = "test/released/works";

// biome-ignore format: one slip for each code
const SLIPS = [
  "字《", "字》", "《じ》", "｜字", "字《》", "字《じ《じ》》", "|字《じ》", "［＃「無」に傍点］", "※［＃「字」、1-99-99］", "［＃Ｎ字下げ］字",
  "［＃図（../a.png）入る］", "［＃傍点］字", "［＃傍点終わり］", "［＃傍点］字［＃傍線終わり］", "［＃太字］".repeat(200), "［＃ここから太字］",
].join("\n");

export const run = (root, args, input) =>
  spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, LC_ALL: "C" },
  }).stdout;

/** Each path with the type of its value. A node of a tree starts a path of its own. */
export function shapeOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${path}[]`));
  if (value === null || typeof value !== "object")
    return [`${path}: ${value === null ? "null" : typeof value}`];
  const own = value.type ? `${path.split(" ")[0]} <${value.type}>` : path;
  return Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${own}.${key}`));
}

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function commands(root) {
  const names = all(run(root, ["--help"]).split("Commands:")[1], /^ {2}(\w+)/gm);
  return names
    .filter((name) => name !== "help")
    .flatMap((name) =>
      run(root, [name, "--help"])
        .split(/\n(?= {2}\S)/)
        .flatMap((entry) => {
          const [term] = entry.trim().split(/ {2}|\n/);
          const flags = /^ {2}-/.test(entry) ? term.match(/--?[\w-]+/g) : [];
          const choices = all(/choices:[^)]*/.exec(entry)?.[0] ?? "", /"(.*?)"/g);
          const usage = flags.map((flag) => `${flag}${term.includes("<") ? " VALUE" : ""}`);
          return [...usage, ...choices.map((choice) => `${flags.at(-1) ?? term}=${choice}`)].map(
            (each) => `command ${name} ${each}`,
          );
        }),
    );
}

function grammar(read, root) {
  const nodes = JSON.parse(read("src/node-types.json")).filter(({ named }) => named);
  return [
    ...nodes.flatMap(({ type, fields = {}, subtypes = [] }) => [
      `node ${type}`,
      ...subtypes.map((each) => `node ${type} > ${each.type}`),
      ...Object.entries(fields).flatMap(([field, { types }]) =>
        types.map((each) => `node ${type} ${field}: ${each.type}`),
      ),
    ]),
    ...readdirSync(join(root, "queries")).flatMap((file) =>
      all(read(`queries/${file}`), /(@[\w.]+)/g).map((name) => `capture ${file} ${name}`),
    ),
  ];
}

function extension(read) {
  const { commands, configuration } = JSON.parse(read("editors/vscode/package.json")).contributes;
  return [
    ...commands.map(({ command }) => `vscode command ${command}`),
    ...Object.keys(configuration.properties).map((name) => `vscode setting ${name}`),
  ];
}

async function api(read, root, text) {
  const { exports, bin } = JSON.parse(read("package.json"));
  const facts = [...Object.keys(exports), ...Object.keys(bin)].map((name) => `entry ${name}`);
  const modules = {};
  for (const [name, { default: file }] of Object.entries(exports)) {
    if (!file?.startsWith("./dist")) continue;
    modules[name] = await import(pathToFileURL(resolve(root, file)));
    facts.push(...shapeOf({ ...modules[name] }, `export ${name}`));
  }
  const doc = (await modules["./toolkit"].load()).parse(text);
  for (const method of ["outline", "metadata", "folds", "highlights"])
    facts.push(...shapeOf(doc[method](), `${method}()`));
  if (doc.matches) facts.push(...shapeOf([...doc.matches("(ruby) @r")], "matches()"));
  const record = (node, { html }) => facts.push(...shapeOf(node, "override")) && html;
  doc.toHtml({ overrides: new Proxy({}, { get: () => record }) });
  const { losses } = await modules["./formats"].convert(text, { to: "text" });
  return [...facts, ...shapeOf([...doc.blocks()], "blocks()"), ...shapeOf(losses, "losses")];
}

function outputs(root, text) {
  const json = (line, input = text, name = line.replaceAll(" ", "_")) =>
    shapeOf(JSON.parse(run(root, [...line.split(" "), "-"], input)), name);
  const classes = all(run(root, ["render", "--vertical", "-"], text), / class="(.*?)"/g);
  const findings = JSON.parse(run(root, ["check", "--json", "-"], SLIPS));
  return [
    ...classes.flatMap((each) => each.split(" ")).map((name) => `class ${name}`),
    ...findings.map(({ code, severity }) => `diagnostic ${code} ${severity}`),
    ...shapeOf(findings, "check"),
    ...[
      "query (ruby)@r --json",
      "query (ruby)@r --json --count",
      "query (ruby)@r --json --matches",
      "inspect all",
      "inspect gaiji",
      "convert --to json",
      "count --json",
    ].flatMap((line) => json(line)),
    ...json(`diff --json ${WORKS}/${readdirSync(WORKS)[0]}`, text, "diff"),
    ...json(
      "convert --from pixiv --to json",
      "[jump:1][pixivimage:1][[jumpuri:字 > https://example.com/]]",
    ),
    ...json("convert --from markdown --to json", "- `字`"),
    ...shapeOf(
      JSON.parse(
        run(
          root,
          ["compare", "--json", "--run", `node -p "JSON.stringify({nodes:[]})"`, "-"],
          text,
        ),
      ),
      "compare",
    ),
  ];
}

export async function surfaceOf(root) {
  const read = (path) => readFileSync(join(root, path), "utf8");
  const facts = [...commands(root), ...grammar(read, root), ...extension(read)];
  for (const file of readdirSync(WORKS)) {
    const text = readFileSync(join(WORKS, file), "utf8");
    facts.push(...(await api(read, root, text)), ...outputs(root, text));
  }
  return [...new Set(facts)].sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [root, out] = process.argv.slice(2);
  writeFileSync(join(out, "surface.txt"), `${(await surfaceOf(root)).join("\n")}\n`);
  run(root, ["corpus", WORKS, "--out", join(out, "corpus")]);
  run(root, ["conformance", "--implementation", "released", "--out", join(out, "results.json")]);
}
