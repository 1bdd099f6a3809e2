// Opens the files in release/ outside the checkout, as their users do.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./support/chromium.mjs";
import { replaceAll } from "./support/playground.mjs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const PAGE = `aozora-playground-${version}`;
const FILES = [`aozora-${version}.vsix`, `${PAGE}.zip`, `tree-sitter-aozora-${version}.tgz`];

const root = mkdtempSync(join(tmpdir(), "aozora 青空 "));
after(() => rmSync(root, { recursive: true }));
for (const name of FILES) {
  const module = name.endsWith(".tgz") ? "tarfile" : "zipfile";
  execFileSync("python3", ["-m", module, "--extract", join("release", name), root]);
}

test("the folder holds the three files and nothing else", () => {
  assert.deepEqual(readdirSync("release").sort(), FILES);
});

const EVERYWHERE = [
  "tree-sitter",
  "web-tree-sitter",
  "harfbuzzjs",
  "@jsquash/webp",
  "image-in-browser",
];
const FONT = "@expo-google-fonts/noto-serif-jp";
const BUNDLED = {
  "package/dist": ["commander", "piscina"],
  extension: [FONT, "markdown-it", "vscode-languageclient"],
  [PAGE]: [FONT, "markdown-it", "@codemirror/view"],
};

for (const [folder, own] of Object.entries(BUNDLED)) {
  test(`${folder} has the licences of what it bundles`, () => {
    const text = readFileSync(join(root, folder, "THIRD-PARTY-LICENSES.txt"), "utf8");
    for (const name of [...EVERYWHERE, ...own]) assert.ok(text.includes(`=\n${name} `), name);
    assert.ok(text.includes("Copyright (c) 2010, Google Inc."), "libwebp");
    assert.equal(/SIL Open Font License/i.test(text), own.includes(FONT));
  });
}

test("the page works from its index.html on disk, and saves a PDF", async (t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
  page.setDefaultTimeout(180_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(String(pathToFileURL(join(root, PAGE, "index.html"))));
  await page.waitForSelector("#preview rt");
  await replaceAll(page, "朝靄《あさもや》");
  await page.waitForSelector("#preview rt:text-is('あさもや')");
  await page.click("#pdf");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("[name=save]")]);
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 5), "%PDF-");
  assert.deepEqual(errors, []);
});
