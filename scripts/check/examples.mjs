// Follows each example's README in a copy outside the checkout, with the packed package.
// It leaves a screenshot of the page in out/example-highlight.png.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { launchChromium } from "./support/chromium.mjs";

const root = mkdtempSync(join(tmpdir(), "aozora-examples-"));
after(() => rmSync(root, { recursive: true }));

const env = {
  ...process.env,
  LC_ALL: "C.UTF-8",
  PATH: join(root, "global/bin") + delimiter + process.env.PATH,
  npm_config_prefix: join(root, "global"),
  // Compiling is slow, and the step `install` covers it.
  npm_config_ignore_scripts: "true",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

function run(command, cwd, status = 0) {
  const result = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  assert.equal(result.status, status, `${command}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

const tarball = join(root, run(`npm pack --pack-destination ${root}`).trim().split("\n").at(-1));
const read = (...path) => readFileSync(join(...path), "utf8");
const blocksOf = (markdown) =>
  [...markdown.matchAll(/```(\w+)\n(.*?)\n```/gs)].map(([, language, code]) => ({
    language,
    code,
  }));

/** The examples share one global install. */
const installed = new Set();

/**
 * Runs the commands of a page, but for `except`. A block of text is what the last command printed,
 * perhaps with lines left out. `statuses` has the commands that are meant to fail.
 */
function follow(markdown, cwd, { statuses = {}, except } = {}) {
  let printed = [];
  for (const { language, code } of blocksOf(markdown)) {
    const lines = code.split("\n");
    if (language === "text")
      assert.deepEqual(
        printed.filter((line) => lines.includes(line)),
        lines,
        `It printed:\n${printed.join("\n")}`,
      );
    if (language !== "sh") continue;
    for (const line of lines.filter((line) => line !== except && !installed.has(line))) {
      printed = run(line.replace("TARBALL", tarball), cwd, statuses[line]).split("\n");
      if (line.startsWith("npm install --global")) installed.add(line);
    }
  }
}

function followExample(name, options) {
  const cwd = join(root, name);
  // Someone may have tried the example where it stands.
  const filter = (path) => !/[\\/](node_modules|dist|out)$/.test(path);
  cpSync(join("examples", name), cwd, { recursive: true, filter });
  follow(read(cwd, "README.md"), cwd, options);
  return cwd;
}

test("the manuscript becomes books that have its corrected chapters and not its note", async () => {
  const cwd = followExample("manuscript");
  assert.equal(
    read(cwd, "原稿/第二話.txt"),
    read("examples/manuscript/原稿/第二話.txt").replace("。」", "」"),
  );
  assert.equal(run("aozora-ts check . --strict", cwd), "");
  assert.doesNotMatch(run("aozora-ts count . 2>&1", cwd), /left out|matches no/);

  const epub = Object.values(unzipSync(readFileSync(join(cwd, "out/book.epub"))))
    .map((bytes) => strFromU8(bytes))
    .join("");
  assert.match(epub, /<dc:title[^>]*>灯台の郵便受け</);
  assert.match(epub, /<rt>みさき<\/rt>/);
  const pdf = await extractText(new Uint8Array(readFileSync(join(cwd, "out/book.pdf"))));
  for (const text of [epub, pdf.text.join("").replace(/\s/g, "")]) {
    assert.match(text, /赤い郵便受けがある.*待っていたのね」/s);
    assert.doesNotMatch(text, /差出人/);
  }
});

test("the project's own rule fails the check, and its fix drops only the easy ruby", () => {
  const cwd = followExample("own-rule", { statuses: { "aozora-ts check story.txt": 1 } });
  assert.equal(
    read(cwd, "story.txt"),
    "　山の上から、山羊《やぎ》が一頭おりてきた。\n　山羊は川の水を飲み、霧《きり》の中へ帰っていった。\n",
  );
});

/** Runs `npm start` on a free port, and gives the address that it prints. */
function serve(t, cwd) {
  const server = spawn("npm", ["start", "--", "--serve=127.0.0.1:0"], { cwd, env, detached: true });
  // npm starts a shell and esbuild, which are in its process group.
  t.after(() => server.exitCode ?? process.kill(-server.pid));
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (chunk) => {
      log += chunk;
      const address = log.match(/http:\/\/127\.0\.0\.1:\d+\//);
      if (address) resolve(address[0]);
    });
    server.on("exit", () => reject(new Error(`npm start ended:\n${log}`)));
  });
}

test("the page highlights its text, and what is typed", async (t) => {
  const address = await serve(t, followExample("highlight", { except: "npm start" }));
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 860, height: 600 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(address);
  await page.waitForSelector("#result span");
  await page.screenshot({ path: "out/example-highlight.png" });

  const captured = (name) => page.locator(`[data-capture="${name}"]`).allTextContents();
  assert.equal(await page.textContent("#result"), await page.inputValue("#source"));
  assert.deepEqual(await captured("string"), ["みさき", "ほかけぶね"]);
  assert.deepEqual(await captured("markup.quote"), ["凪の朝", "どこかで"]);
  assert.deepEqual(await captured("error"), ["《"]);
  const uncoloured = await page.$$eval('#result :not([data-capture=""])', (spans) =>
    spans
      .filter((span) => getComputedStyle(span).color === getComputedStyle(span.parentNode).color)
      .map((span) => span.dataset.capture),
  );
  assert.deepEqual(uncoloured, []);

  // The query takes back its capture of a lone bracket in the colophon.
  const typed = "<b>𠮷</b>の霧《きり》\n\n\n\n底本：「霧」《\n";
  await page.fill("#source", typed);
  assert.equal(await page.textContent("#result"), typed);
  assert.deepEqual(await captured("variable.member"), ["霧"]);
  assert.deepEqual(await captured("markup.raw.block"), ["底本：「霧」《\n"]);
  assert.deepEqual(errors, []);
});

test("ast-grep searches and rewrites as docs/api.md says", () => {
  const section = read("docs/api.md")
    .split(/^## /m)
    .find((part) => part.startsWith("ast-grep\n"));
  const cwd = join(root, "ast-grep");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  const config = blocksOf(section).find(({ language }) => language === "yaml");
  writeFileSync(join(cwd, "sgconfig.yml"), config.code);
  writeFileSync(join(cwd, "story.txt"), "朝の峠《とうげ》を越える。\n｜青い霧《きり》が晴れた。\n");
  follow(section, cwd);
  assert.equal(read(cwd, "story.txt"), "朝の峠（とうげ）を越える。\n｜青い霧《きり》が晴れた。\n");
});
