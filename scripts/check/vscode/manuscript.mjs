// What the scenarios about a whole manuscript share.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { readPdf } from "../support/poppler.mjs";
import { eventually } from "./workbench.mjs";

/** By the inverse of Node's decoder, so that the files owe nothing to our own encoder. */
export function shiftJis(text) {
  const decoder = new TextDecoder("shift_jis");
  const codes = new Map();
  for (let lead = 0x81; lead <= 0xea; lead++)
    for (let trail = 0x40; trail <= 0xfc; trail++)
      codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  return Uint8Array.from([...text].flatMap((char) => codes.get(char) ?? char.charCodeAt(0)));
}

export const chapterRows = ({ page }) =>
  page.locator(".pane:has(.tree-explorer-viewlet-tree-view) .monaco-list-row");

export const expectChapters = (workbench, patterns) =>
  eventually(async () => {
    const rows = await chapterRows(workbench).allTextContents();
    assert.equal(rows.length, patterns.length, String(rows));
    for (const [index, pattern] of patterns.entries()) assert.match(rows[index], pattern);
  });

export const expectText = (workbench, pattern) =>
  eventually(async () => assert.match(await workbench.text(), pattern));

export const findings = ({ editor }) => editor.locator(".squiggly-warning, .squiggly-error");

/** Gives what the dialog says, and closes it. */
export async function readDialog(workbench, screenshot) {
  const dialog = workbench.page.locator(".monaco-dialog-box");
  const said = await dialog.innerText();
  if (screenshot) await workbench.screenshot(screenshot);
  await workbench.press("Escape");
  await dialog.waitFor({ state: "detached" });
  return said;
}

async function acceptName(workbench, name) {
  const input = workbench.page.locator(".quick-input-box input");
  await eventually(async () =>
    assert.equal(await input.inputValue(), join(workbench.folder, name)),
  );
  await workbench.press("Enter");
}

/** Accepts the name that the dialog proposes, and gives what Poppler reads in the PDF. */
export async function acceptPdf(workbench, name) {
  await acceptName(workbench, name);
  return eventually(() => readPdf(join(workbench.folder, name)));
}

/** The same for an EPUB: its files, and its text in order. */
export async function acceptBook(workbench, name) {
  await acceptName(workbench, name);
  const files = await eventually(() => unzipSync(workbench.read(name)));
  const texts = Object.keys(files).filter((path) => /\.(xhtml|opf)$/.test(path));
  return { paths: Object.keys(files), text: texts.map((path) => strFromU8(files[path])).join("") };
}

/** Changes the manifest of our installed extension. */
export function editManifest(home, edit) {
  const extensions = join(home, "extensions");
  const ours = readdirSync(extensions).find((name) => name.startsWith("tree-sitter-aozora"));
  const path = join(extensions, ours, "package.json");
  writeFileSync(path, JSON.stringify(edit(JSON.parse(readFileSync(path, "utf8")))));
  // The list of extensions names the profile that this one was copied from.
  const list = join(extensions, "extensions.json");
  const entries = JSON.parse(readFileSync(list, "utf8"));
  for (const entry of entries) entry.location = { scheme: "file", path: join(extensions, ours) };
  writeFileSync(list, JSON.stringify(entries));
}

export const TYPO = "　それは義埋にも言えることではなかった。\n";

/** The open file is `TYPO`. */
export async function expectTypo(workbench) {
  await findings(workbench).first().waitFor();
  await workbench.editor.click();
  await workbench.press("F8");
  await workbench.page.locator(".marker-widget .message", { hasText: "義理" }).waitFor();
  await workbench.screenshot("typo");
  await workbench.press("Escape");
}
