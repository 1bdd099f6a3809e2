// Installs the package as its users do, outside the checkout. The git URL is that of HEAD.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./support/chromium.mjs";

const root = mkdtempSync(join(tmpdir(), "aozora-"));
after(() => rmSync(root, { recursive: true }));
const run = (command, options) =>
  execSync(command, { encoding: "utf8", stdio: "pipe", ...options }).trim();
const tool = (name) => resolve("node_modules/.bin", name);

const tarball = join(root, run(`npm pack --pack-destination ${root}`).split("\n").at(-1));
const SOURCES = { tarball, git: `git+${pathToFileURL(".")}` };
const APP = `import { toEpub } from "tree-sitter-aozora/book";
import { segments, toDom } from "tree-sitter-aozora/formats";
import { load } from "tree-sitter-aozora/toolkit";
load().then(async (aozora) => {
  if (!(await toEpub(["霧《きり》"])).bytes.length) return;
  const doc = aozora.parse("霧《きり》");
  if (globalThis.document && toDom(segments(doc)).querySelector("rt")?.textContent !== "きり") return;
  console.log(aozora.runtime, doc.query("(reading) @r")[0].text, doc.toHtml().includes("<rt>きり"));
});`;

const TYPO = "それは義埋にも言えることではなかった。";

function install(source, compiler) {
  const cwd = join(root, `${source}-${compiler}`);
  mkdirSync(cwd);
  const allowScripts = { "tree-sitter": true, [SOURCES[source]]: true };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module", allowScripts }));
  writeFileSync(join(cwd, "app.js"), APP);
  const env = compiler ? process.env : { ...process.env, CC: "false", CXX: "false" };
  run(`npm install --no-audit --no-fund ${SOURCES[source]}`, { cwd, env });
  return cwd;
}

for (const source of Object.keys(SOURCES)) {
  for (const compiler of [true, false]) {
    test(`from ${source}, ${compiler ? "with" : "without"} a compiler`, () => {
      const cwd = install(source, compiler);
      assert.match(
        run("npx aozora-ts render --fragment -", { cwd, input: "霧《きり》" }),
        /<rt>きり/,
      );
      assert.match(run("npx aozora-ts conformance", { cwd }), / 0 failed$/);
      assert.match(run("npx aozora-ts check --rules typos -", { cwd, input: TYPO }), /義理/);
      assert.match(run("node app.js", { cwd }), compiler ? /^native きり true$/ : / きり true$/);
      if (!compiler) return;
      const script = `const parser = new (require('tree-sitter'))();
        parser.setLanguage(require('tree-sitter-aozora'));
        parser.parse('字').rootNode.type`;
      assert.equal(run(`node --input-type=commonjs -p "${script}"`, { cwd }), "document");
    });
  }
}

const project = join(root, "tarball-false");

test("the types hold for a strict project", () => {
  writeFileSync(join(project, "typed.ts"), `${APP}\n// @ts-expect-error\n(await load()).parse(1);`);
  assert.equal(
    run(`${tool("tsc")} --noEmit --strict --module nodenext --target es2022 typed.ts`, {
      cwd: project,
    }),
    "",
  );
});

test("the types hold without the DOM, and with markdown-it 14", () => {
  run("npm install --no-audit --no-fund --ignore-scripts markdown-it@14 @types/markdown-it@14", {
    cwd: project,
  });
  const source = `import markdownIt from "markdown-it";
    import aozora from "tree-sitter-aozora/markdown-it";
    export { toEpub } from "tree-sitter-aozora/book";
    export { convert } from "tree-sitter-aozora/formats";
    export const html: string = markdownIt().use(aozora).use(aozora, { dialect: "web" }).render("霧《きり》");`;
  writeFileSync(join(project, "plain.ts"), source);
  assert.equal(
    run(`${tool("tsc")} --noEmit --strict --module nodenext --lib es2022 plain.ts`, {
      cwd: project,
    }),
    "",
  );
  const script = source.replace(": string", "").concat("console.log(html)");
  assert.match(run("node --input-type=module", { cwd: project, input: script }), /<rt>きり/);
});

test("the model is in the package once, and its loss is reported", () => {
  const installed = join(project, "node_modules/tree-sitter-aozora");
  const copies = readdirSync(installed, { recursive: true }).filter((path) =>
    path.endsWith("characters.bin"),
  );
  assert.deepEqual(copies, [join("data", "characters.bin")]);
  const model = join(installed, copies[0]);
  const check = (flags) =>
    run(`npx aozora-ts check --lang en ${flags} -`, { cwd: project, input: TYPO });
  renameSync(model, `${model}.away`);
  try {
    assert.throws(() => check("--rules typos"), /characters\.bin.*It is missing/);
    assert.equal(check(""), "");
  } finally {
    renameSync(`${model}.away`, model);
  }
});

const BUNDLERS = {
  esbuild: "app.js --bundle --format=esm --splitting --outdir=dist",
  vite: "build --logLevel error",
};

for (const [name, args] of Object.entries(BUNDLERS)) {
  test(`a browser app bundles with ${name}`, async (t) => {
    const html =
      '<!DOCTYPE html><meta charset="utf-8"><script type="module" src="./app.js"></script>';
    writeFileSync(join(project, "index.html"), html);
    run(`${tool(name)} ${args}`, { cwd: project });
    const server = createServer(({ url }, response) => {
      const file = join(project, "dist", url);
      response.setHeader("content-type", url.endsWith(".js") ? "text/javascript" : "text/html");
      response.end(existsSync(file) ? readFileSync(file) : html);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    const browser = await launchChromium();
    t.after(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage();
    const logged = page.waitForEvent("console");
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    assert.equal((await logged).text(), "wasm きり true");
  });
}
