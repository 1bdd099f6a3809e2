// node scripts/check/playground.mjs NOVEL: drives the built playground. NOVEL is a long Shift_JIS work.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { toEpub } from "../../dist/book.js";
import { launchChromium } from "./support/chromium.mjs";

const browser = await launchChromium();
after(() => browser.close());

async function open(t) {
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(() => assert.deepEqual(errors, []));
  await page.goto(String(pathToFileURL("out/playground/index.html")));
  await page.waitForSelector("#preview ruby");
  return page;
}

async function replaceAll(page, text) {
  await page.click(".cm-content");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

const drop = (page, bytes) =>
  page.evaluate((base64) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], "a.txt"),
    );
    document
      .querySelector(".cm-content")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes.toString("base64"));

test("highlights, folds, diagnostics, tree and query", async (t) => {
  const page = await open(t);
  await page.screenshot({ path: "out/playground.png" });
  await replaceAll(page, "［＃ここから太字］\n霧《きり》と字《\n［＃ここで太字終わり］");
  await page.waitForSelector(".cm-lintRange-error");
  assert.equal(await page.textContent(".hl-string"), "きり");
  await page.check("[value=tree]");
  await page.waitForSelector('#tree:has-text("reading: (reading")');
  await page.check("[value=query]");
  await page.waitForSelector('#captures :text("@reading きり")');
  await page.click("[title='Fold line']");
  await page.waitForSelector(".cm-foldPlaceholder");
});

test("an IME composes undisturbed, and the draft outlives a reload", async (t) => {
  const page = await open(t);
  await replaceAll(page, "霧《》");
  await page.keyboard.press("ArrowLeft");
  const session = await page.context().newCDPSession(page);
  for (const text of ["k", "き", "きr", "きり"]) {
    await session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await page.waitForTimeout(300);
  }
  await session.send("Input.insertText", { text: "キリ" });
  await page.waitForSelector('.hl-string:text-is("キリ")');
  await page.reload();
  assert.equal(await page.textContent(".cm-content"), "霧《キリ》");
});

test("a dropped novel opens, and a keystroke patches one block", async (t) => {
  const page = await open(t);
  await drop(page, readFileSync(process.argv[2]));
  await page.waitForFunction(() => document.querySelector("#preview").children.length > 1000);
  await page.click(".cm-content");
  await page.keyboard.press("Control+Home");
  await page.evaluate(() => {
    window.added = 0;
    const note = (records) => records.map(({ addedNodes }) => (window.added += addedNodes.length));
    new MutationObserver(note).observe(document.querySelector("#preview"), { childList: true });
  });
  await page.keyboard.insertText("新");
  await page.waitForSelector('#preview h1:has-text("新")');
  assert.equal(await page.evaluate(() => window.added), 1);
  await page.check("#vertical");
  await page.waitForSelector("#preview.aozora-vertical");
  await page.screenshot({ path: "out/playground-novel.png" });
});

test("a binary file and too deep a nesting are refused in words", async (t) => {
  const page = await open(t);
  await drop(page, readFileSync("tree-sitter-aozora.wasm"));
  await page.waitForSelector('#status:has-text("not a text file")');
  await replaceAll(page, `${"［＃太字］".repeat(200)}字`);
  await page.waitForSelector('#status:has-text("over the limit")');
  await replaceAll(page, "霧《きり》");
  await page.waitForFunction(() => document.querySelectorAll("#preview ruby").length === 1);
});

test("each output can be copied", async (t) => {
  const page = await open(t);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.check("[value=convert]");
  await page.selectOption("#format", "pixiv");
  await page.waitForFunction(() =>
    document.querySelector("#converted").value.includes("[[rb:峠 > とうげ]]"),
  );
  await page.click("#copy");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /\[newpage\]/);
  await page.screenshot({ path: "out/playground-convert.png" });
});

test("the text is saved as the EPUB that Node makes of it", async (t) => {
  const page = await open(t);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#epub")]);
  const { bytes } = await toEpub(readFileSync("corpus/sample.aozora"));
  assert.ok(readFileSync(await download.path()).equals(bytes));
});

test("the wheel turns a vertical preview", async (t) => {
  const page = await open(t);
  await page.check("#vertical");
  await page.hover("#preview.aozora-vertical");
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => document.querySelector("#preview").scrollLeft < -100);
});

test("decomposed kana are composed as they are typed", async (t) => {
  const page = await open(t);
  await replaceAll(page, "［＃２字下け\u3099］か");
  await page.keyboard.insertText("\u3099");
  await page.keyboard.insertText("く");
  assert.equal(await page.textContent(".cm-content"), "［＃２字下げ］がく");
});

test("the page speaks Japanese when asked to", async (t) => {
  const page = await open(t);
  await page.goto(`${page.url()}?lang=ja`);
  await page.waitForSelector('#status:has-text("原稿用紙")');
  for (const label of await page
    .locator("header h1, header button, #copy, label")
    .allTextContents())
    assert.match(label, /^\s*[^\sa-z][^a-z]*$/);
  await page.check("[value=query]");
  await page.fill("#pattern", "(rubi) @r");
  await page.waitForSelector('#found:has-text("クエリの 1 行 2 桁（rubi）に誤りがあります")');
});
