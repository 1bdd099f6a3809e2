// Installs the package as its users do, outside the checkout. The git URL is that of HEAD.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import {
  existsSync,
  lstatSync,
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

const project = join(root, "light");
mkdirSync(project);
writeFileSync(join(project, "package.json"), '{ "type": "module" }');
writeFileSync(join(project, "app.js"), APP);
run(`npm install --no-audit --no-fund --omit=optional ${tarball}`, { cwd: project });

test("without node-tree-sitter, an install is at most 30 MB", (t) => {
  const folder = join(project, "node_modules");
  assert.ok(!existsSync(join(folder, "tree-sitter")));
  const entries = readdirSync(folder, { recursive: true }).map((path) =>
    lstatSync(join(folder, path)),
  );
  const sizes = {
    "MB of files": entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6,
    "MiB on disk, as du counts": entries.reduce((sum, { blocks }) => sum + blocks, 0) / 2048,
  };
  for (const [measure, amount] of Object.entries(sizes)) {
    const size = `${amount.toFixed(1)} ${measure}`;
    t.diagnostic(size);
    assert.ok(amount <= 30, size);
  }
});

test("that install sets a PDF with pictures, reads HTML and runs workers", () => {
  const cwd = project;
  const font = resolve(
    "node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf",
  );
  const pictures = {
    "a.gif": "R0lGODlhAQABAIAAAAAAAP///yH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==",
    "a.webp": "UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==",
  };
  let text = "題\n\n霧《きり》 and fog\n";
  for (const [name, base64] of Object.entries(pictures)) {
    writeFileSync(join(cwd, name), base64, "base64");
    text += `［＃図（${name}）入る］\n`;
  }
  writeFileSync(join(cwd, "book.txt"), text);
  run(`npx aozora-ts book book.txt -o book.pdf --font "${font}"`, { cwd });
  assert.ok(readFileSync(join(cwd, "book.pdf"), "latin1").match(/\/Subtype ?\/Image/g).length >= 2);
  const input = "<p><ruby>霧<rt>きり</ruby>";
  assert.match(
    run("npx aozora-ts convert --from html --to aozora -", { cwd, input }),
    /霧《きり》/,
  );
  mkdirSync(join(cwd, "works"));
  for (let id = 1; id <= 20; id++) writeFileSync(join(cwd, `works/${id}.txt`), text);
  assert.match(
    run("npx aozora-ts corpus --lang en works --out corpus 2>&1", { cwd }),
    /20 works.* 0 failed/,
  );
  assert.match(run("node app.js", { cwd }), / きり true$/);
});

test("the types hold for a strict project, which has none of the bundled packages", () => {
  const others = ["conformance", "markdown-it"].map(
    (name) => `import "tree-sitter-aozora/${name}";`,
  );
  const misuse = "// @ts-expect-error\n(await load()).parse(1);";
  writeFileSync(join(project, "typed.ts"), [...others, APP, misuse].join("\n"));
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
