// Drives out/aozora.vsix in code-server: node scripts/check/vscode/run.mjs [SCENARIO...]
// CODE_SERVER names the program, if it is not on the path. Pictures go to out/vscode-screenshots.
//
// A file in scenarios/ exports a function that takes a Workbench, and
//   files      the workspace, as paths with their text or bytes
//   settings   the user's settings, if any
//   language   "ja" for the extension's Japanese
//   prepare    a function of { home, folder }, which runs before code-server starts

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { launchChromium } from "../support/chromium.mjs";
import { install, serve } from "./code-server.mjs";
import { PATIENCE, Workbench } from "./workbench.mjs";

const all = readdirSync(new URL("scenarios", import.meta.url)).map((file) =>
  basename(file, ".mjs"),
);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no scenario named ${unknown}. There are: ${all.join(", ")}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "aozora-vscode-"));
const installed = join(scratch, "installed");
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

async function openPage(browser, language = "en") {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    locale: language,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  context.setDefaultTimeout(PATIENCE);
  // What a language pack would set. Without one, VS Code's own words stay English.
  if (language !== "en")
    await context.addInitScript((chosen) => {
      globalThis._VSCODE_NLS_LANGUAGE = chosen;
    }, language);
  return context.newPage();
}

async function run(browser, name) {
  const scenario = await import(`./scenarios/${name}.mjs`);
  const home = join(scratch, name);
  const folder = join(home, "原稿");
  rmSync(home, { recursive: true, force: true });
  cpSync(installed, home, { recursive: true });
  for (const [path, content] of Object.entries(scenario.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  await scenario.prepare?.({ home, folder });
  const server = await serve(home, scenario.settings);
  const page = await openPage(browser, scenario.language);
  const workbench = new Workbench({ page, folder, home, name });
  try {
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await workbench.ready();
    await scenario.default(workbench);
  } catch (error) {
    await workbench.screenshot("failed").catch(console.error);
    throw error;
  } finally {
    await page.context().close();
    await server.stop();
  }
}

const [browser] = await Promise.all([launchChromium(), install(installed, "out/aozora.vsix")]);
for (const name of names) {
  const start = Date.now();
  try {
    // The workbench has races of its own. A fault of ours fails both times.
    await run(browser, name).catch((error) => {
      console.error(`${name}: failed once, and is run again from an empty profile\n`, error);
      return run(browser, name);
    });
    console.log(`${name}: passed in ${Math.round((Date.now() - start) / 1000)} s`);
  } catch (error) {
    console.error(`${name}: FAILED; see out/vscode-screenshots/${name}-failed.png\n`, error);
    process.exitCode = 1;
  }
}
await browser.close();
if (process.exitCode) console.error(`The profiles, with VS Code's logs, are in ${scratch}.`);
else rmSync(scratch, { recursive: true, force: true });
