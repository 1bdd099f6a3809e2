// node scripts/check/playground-drafts.mjs NOVEL: the built playground loses no work. NOVEL is a long Shift_JIS work.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { strToU8, unzipSync, zipSync } from "fflate";
import { launchChromium } from "./support/chromium.mjs";
import { replaceAll } from "./support/playground.mjs";

const browser = await launchChromium();
after(() => browser.close());

async function profile(t, options) {
  const context = await browser.newContext({ viewport: { width: 1300, height: 800 }, ...options });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  return context;
}

async function tab(context) {
  const page = await context.newPage();
  await page.goto(String(pathToFileURL("out/playground/index.html")));
  await page.waitForSelector("#draft-state[data-state]", { state: "attached" });
  return page;
}

const shows = (page, text) => page.waitForSelector(`.cm-content:has-text("${text}")`);
const saved = (page) => page.waitForSelector("#draft-state[data-state=saved]");
const told = (page, text) => page.waitForSelector(`.desk-notice:has-text("${text}")`);
const press = (page, text) => page.locator("dialog[open]").last().getByText(text).last().click();

async function draftNames(page) {
  await page.click("#drafts");
  await page.waitForSelector("dialog .desk-list");
  const names = await page.locator(".desk-name b").allTextContents();
  await page.keyboard.press("Escape");
  return names;
}

/** As the system drops them. */
async function drop(t, page, files) {
  const folder = mkdtempSync(join(tmpdir(), "drop-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(join(folder, path, ".."), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const tops = new Set(Object.keys(files).map((path) => join(folder, path.split("/")[0])));
  const data = { items: [], files: [...tops], dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 150, y: 300, data });
}

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

test("the last keystroke outlives a reload, and a tab that is closed", async (t) => {
  const context = await profile(t);
  const page = await tab(context);
  await replaceAll(page, "一行目");
  await page.reload();
  await shows(page, "一行目");
  await replaceAll(page, "二行目");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  assert.deepEqual(await draftNames(await tab(context)), ["二行目"]);
});

test("a second tab does not overwrite the first one's draft", async (t) => {
  const context = await profile(t);
  const first = await tab(context);
  await replaceAll(first, "甲の原稿");
  await saved(first);
  const second = await tab(context);
  await told(second, "open in another tab");
  await replaceAll(second, "乙の原稿");
  await told(second, "so as not to overwrite");
  await saved(second);
  await replaceAll(first, "甲の続き");
  await Promise.all([first.reload(), second.reload()]);
  await shows(first, "甲の続き");
  await shows(second, "乙の原稿");
  assert.deepEqual((await draftNames(first)).sort(), ["乙の原稿", "甲の続き"]);
});

test("the released page's draft opens", async (t) => {
  const context = await profile(t);
  const page = await tab(context);
  await page.evaluate(() => localStorage.setItem("aozora-playground-draft", "昔の下書き"));
  await page.reload();
  await shows(page, "昔の下書き");
});

test("a dropped novel is a new draft, and is saved as the same Shift_JIS", async (t) => {
  const page = await tab(await profile(t));
  const novel = readFileSync(process.argv[2]);
  await replaceAll(page, "書きかけ");
  await drop(t, page, { "作品.zip": zipSync({ "作品.txt": novel }) });
  await told(page, "as a new draft");
  await saved(page);
  await page.reload();
  assert.deepEqual((await draftNames(page)).slice(1), ["書きかけ"]);
  await page.keyboard.press("Control+s");
  const bytes = await downloaded(page, () => page.click("[name=chapter] :text('Shift_JIS')"));
  assert.ok(bytes.equals(novel));
});

test("what Shift_JIS lacks is shown before the file is saved", async (t) => {
  const page = await tab(await profile(t));
  await replaceAll(page, "朝\n森鷗外");
  await page.click("#save");
  await page.click("[name=chapter] :text('Shift_JIS')");
  await page.waitForSelector("dialog :text('Line 2: 鷗')");
  const bytes = await downloaded(page, () => press(page, "Replace and save"));
  assert.match(new TextDecoder("shift_jis").decode(bytes), /^朝\r\n森※［＃.+1-94-69］外$/);
});

test("a dropped zip of chapters becomes one book, with its title, author and cover", async (t) => {
  const page = await tab(await profile(t, { locale: "ja" }));
  const shot = (name) => page.screenshot({ path: `out/playground-${name}.png` });
  const files = {
    "峠/第十話.txt": "　十の朝。",
    "峠/第二話.md": "　二の《《朝》》。",
    "峠/プロローグ.txt": "　序の朝。",
    "峠/プロット.txt": "案",
  };
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  await drop(t, page, { "峠.zip": zipSync(Object.fromEntries(entries)) });
  await told(page, "プロット.txt");
  await shows(page, "序の朝");
  await page.selectOption("#chapter", "第二話");
  await replaceAll(page, "　二の夜。");
  await page.click("#chapters");
  await page.locator("[aria-label=上へ移動]").last().click();
  await shot("chapters");
  await page.keyboard.press("Escape");

  await page.click("#details");
  await page.fill("[name=title]", "霧の峠");
  await page.fill("[name=author]", "山田花子");
  const cover = await page.screenshot({ clip: { x: 0, y: 0, width: 300, height: 420 } });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "選ぶ")]);
  await chooser.setFiles({ name: "表紙.png", mimeType: "image/png", buffer: cover });
  await page.waitForSelector(".desk-cover-image");
  await shot("details");
  await saved(page);
  await page.reload();
  await shows(page, "二の夜");

  const book = unzipSync(await downloaded(page, () => page.click("#epub")));
  assert.ok(cover.equals(book["item/image/cover.png"]));
  assert.match(
    Buffer.concat(Object.values(book)).toString(),
    /霧の峠.*山田花子.*序の朝.*十の朝.*二の夜/s,
  );
});

test("a draft is deleted only after a question", async (t) => {
  const page = await tab(await profile(t));
  await drop(t, page, { "a.txt": strToU8("消す原稿") });
  await shows(page, "消す原稿");
  await page.click("#drafts");
  await page.click(".desk-list :text('Delete')");
  await press(page, "Cancel");
  await page.click(".desk-list :text('Delete')");
  await page.click(".desk-row :text('Delete')");
  await page.waitForSelector(":text('There is no draft yet')");
  await page.reload();
  assert.deepEqual(await draftNames(page), []);
});

test("without IndexedDB, the draft is still kept", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => delete window.indexedDB);
  const page = await tab(context);
  await replaceAll(page, "控えの原稿");
  await saved(page);
  await page.reload();
  assert.deepEqual(await draftNames(page), ["控えの原稿"]);
});

test("with no room anywhere, the page says so and asks before it closes", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  const page = await tab(context);
  await replaceAll(page, "危うい原稿");
  await told(page, "cannot keep this draft");
  const [question] = await Promise.all([
    page.waitForEvent("dialog"),
    page.close({ runBeforeUnload: true }),
  ]);
  await question.dismiss();
  await page.click("#save");
  const bytes = await downloaded(page, () => page.click("[name=chapter] :text('UTF-8')"));
  assert.equal(bytes.toString(), "危うい原稿");
});
