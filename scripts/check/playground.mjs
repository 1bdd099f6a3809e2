// node scripts/check/playground.mjs NOVEL: drives the built playground. NOVEL is a long Shift_JIS work.

import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { toEpub, toPdf } from "../../dist/book.js";
import { launchChromium } from "./support/chromium.mjs";
import { replaceAll } from "./support/playground.mjs";

const browser = await launchChromium();
after(() => browser.close());

const PHONE = { viewport: { width: 390, height: 760 }, isMobile: true, hasTouch: true };

async function open(t, { url = pathToFileURL("out/playground/index.html"), ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 }, ...options });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(String(url));
  await page.waitForSelector("#tools button");
  return page;
}

const editorHas = (page, text) =>
  page.waitForFunction(
    (expected) =>
      Array.from(document.querySelectorAll(".cm-line"), (line) => line.textContent).join("\n") ===
      expected,
    text,
  );

/** Serves the page as a static host does, under a content security policy. */
async function host(t, policy) {
  const types = { html: "text/html", css: "text/css", js: "text/javascript" };
  const server = createServer(({ url }, response) => {
    const [, name, ending] = /^\/novel\/((?:data\/\w+\.)?\w+\.(html|css|js))$/.exec(url) ?? [];
    if (!name) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": types[ending], "Content-Security-Policy": policy });
    response.end(readFileSync(`out/playground/${name}`));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/novel/index.html`;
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
  await page.waitForSelector("#preview ruby");
  await page.waitForSelector('.hint:text-is("濹")');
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
  await editorHas(page, "霧《キリ》");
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
  await page.waitForSelector(':text("not a text file")');
  await page.keyboard.press("Escape");
  await replaceAll(page, `${"［＃太字］".repeat(200)}字`);
  await page.waitForSelector('#preview[data-fault*="over the limit"]');
  await replaceAll(page, "霧《きり》");
  await page.waitForFunction(() => document.querySelectorAll("#preview ruby").length === 1);
});

test("each output can be copied", async (t) => {
  const page = await open(t);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.check("[value=convert]");
  await page.selectOption("#format", { label: "pixiv novels" });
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

test("the text is saved as the PDF that Node makes of it, with a font loaded only then", async (t) => {
  const page = await open(t);
  await page.click("#pdf");
  await page.selectOption("[name=paper]", "a5");
  await page.check("[name=columns]");
  await page.screenshot({ path: "out/playground-pdf.png" });
  assert.equal(await page.evaluate(() => typeof aozoraPdf), "undefined");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("[name=save]")]);
  const fonts = ["400Regular", "700Bold"].map((weight) =>
    readFileSync(
      `node_modules/@expo-google-fonts/noto-serif-jp/${weight}/NotoSerifJP_${weight}.ttf`,
    ),
  );
  const options = { fonts, paper: "a5", columns: 2 };
  const { bytes } = await toPdf(readFileSync("corpus/sample.aozora"), options);
  assert.match(download.suggestedFilename(), /\.pdf$/);
  assert.ok(readFileSync(await download.path()).equals(bytes));
});

test("a PDF can be tried again after its font failed to load, and names what the font lacks", async (t) => {
  const copy = "out/playground-without-font";
  rmSync(copy, { recursive: true, force: true });
  cpSync("out/playground", copy, { recursive: true, filter: (path) => !path.endsWith("pdf.js") });
  const page = await open(t, { url: pathToFileURL(`${copy}/index.html`) });
  await replaceAll(page, "題\n\n本文\u{10fffd}");
  await page.click("#pdf");
  await page.click("[name=save]");
  await page.waitForSelector(".desk-failure :text('could not be loaded')");
  cpSync("out/playground/pdf.js", `${copy}/pdf.js`);
  await Promise.all([page.waitForEvent("download"), page.click("[name=save]")]);
  assert.match(await page.textContent(".desk-remarks"), /10FFFD/);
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
  await page.waitForSelector('#count:has-text("原稿用紙")');
  for (const label of await page
    .locator("body > header h1, #tools button, #copy, label > span")
    .allTextContents())
    assert.match(label, /^\s*[^\sa-z][^a-z]*$/);
  await page.check("[value=query]");
  await page.fill("#pattern", "(rubi) @r");
  await page.waitForSelector('#found:has-text("クエリの 1 行 2 桁（rubi）に誤りがあります")');
});

test("a set of rules finds a slip, and a button fixes it", async (t) => {
  const page = await open(t, { locale: "ja" });
  await replaceAll(page, "「行こう。」\n　霧…だ。\n「待て。」");
  await page.check("[value=findings]");
  await page.waitForSelector('#no-findings:has-text("指摘はありません")');
  await page.check("#rules-novel");
  await page.waitForSelector("#finding-list li:nth-child(3) .fix");
  await page.hover(".cm-lintRange-warning");
  await page.waitForSelector(".cm-tooltip .fix");
  await page.screenshot({ path: "out/playground-findings.png" });
  await page.click(".cm-tooltip .fix");
  await page.waitForSelector('#finding-count:text-is("2")');
  await page.click("#finding-list li:first-child .fix");
  await editorHas(page, "「行こう」\n　霧……だ。\n「待て。」");
  await page.click("#finding-list li:only-child .place");
  await page.keyboard.press("Control+.");
  await page.click(".cm-tooltip-autocomplete li");
  await editorHas(page, "「行こう」\n　霧……だ。\n「待て」");
});

const TYPO = "　それは義埋にも言えることではなかった。";

test("a new draft finds a typo, and the model is fetched only while that is on", async (t) => {
  const page = await open(t, { locale: "ja" });
  await replaceAll(page, TYPO);
  await page.check("[value=findings]");
  await page.waitForSelector('#finding-list li:has-text("義理")');
  await page.screenshot({ path: "out/playground-typos.png" });
  await page.click("#finding-list .fix");
  await editorHas(page, TYPO.replace("埋", "理"));

  await page.uncheck("#rules-typos");
  await replaceAll(page, `${TYPO}字《`);
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.reload();
  await page.waitForSelector('#finding-count:text-is("1")');
  assert.doesNotMatch(fetched.join(), /\.bin\.js/);
  await page.check("#rules-typos");
  await page.waitForSelector('#finding-list li:has-text("義理")');
  assert.match(fetched.join(), /characters\.bin\.js/);
});

test("a page that was copied without its model says so", async (t) => {
  const copy = "out/playground-without-data";
  cpSync("out/playground", copy, { recursive: true, filter: (path) => !path.endsWith("data") });
  t.after(() => rmSync(copy, { recursive: true }));
  const page = await open(t, { url: pathToFileURL(`${copy}/index.html`) });
  await page.check("[value=findings]");
  await page.waitForSelector('#finding-list li:has-text("cannot run without data/")');
});

test("a quick fix turns the web dialect on", async (t) => {
  const page = await open(t);
  await replaceAll(page, "これは《《大事》》だ。");
  await page.check("[value=findings]");
  await page.click(".fix.setting");
  await page.waitForSelector("#web:checked");
  await page.waitForSelector("#no-findings:not(:empty)");
});

test("a word is allowed and a rule turned off by their fixes, and both come back", async (t) => {
  const page = await open(t);
  await replaceAll(page, "　霧…だ。\n　朝だ。");
  await page.check("[value=findings]");
  await page.check("#rules-novel");
  await page.click('.fix.setting:has-text("Allow")');
  await page.waitForSelector("#no-findings:not(:empty)");
  await page.click('#silenced button:text-is("Check 「霧…」 again")');
  await page.click('.fix.setting:has-text("Turn off")');
  await page.waitForSelector("#no-findings:not(:empty)");
  assert.deepEqual(await page.locator("#silenced button").allTextContents(), [
    "Turn odd-leaders on again",
  ]);
  await page.click("#silenced button");
  await page.waitForSelector('#finding-count:text-is("1")');
});

test("annotations are completed, and Enter leaves an indent alone", async (t) => {
  const page = await open(t);
  await replaceAll(page, "　霧が出た。");
  await page.keyboard.press("Enter");
  await page.click("#annotation");
  await page.keyboard.insertText("改ペ");
  await page.click('.cm-completionLabel:has-text("改ページ")');
  await editorHas(page, "　霧が出た。\n［＃改ページ］");
});

test("the ruby button offers a reading, and edits one that is there", async (t) => {
  const page = await open(t);
  await replaceAll(page, "青梅《おうめ》から青梅");
  await page.click("#ruby");
  await page.click('.cm-completionLabel:text-is("おうめ")');
  await page.keyboard.insertText("へ");
  await editorHas(page, "青梅《おうめ》から｜青梅《おうめ》へ");
  await page.keyboard.press("Home");
  await page.keyboard.press("Alt+r");
  await page.waitForFunction(() => String(getSelection()) === "おうめ");
  await page.keyboard.insertText("あおうめ");
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+ArrowLeft");
  await page.click("#emphasis");
  await editorHas(page, "青梅《あおうめ》から｜青梅《おうめ》へ［＃「へ」に傍点］");
});

test("replacing in many places keeps the server's text in step", async (t) => {
  const page = await open(t, { locale: "ja" });
  await replaceAll(page, "𠮷と霧と霧\n霧の朝");
  await page.click("#search");
  await page.getByPlaceholder("検索").pressSequentially("霧");
  await page.getByPlaceholder("置換後の文字列").pressSequentially("靄《もや》");
  await page.click('button:text-is("すべて置換")');
  await page.waitForFunction(() => document.querySelectorAll("#preview ruby").length === 3);
  assert.deepEqual(await page.locator("#preview rt").allTextContents(), ["もや", "もや", "もや"]);
  await page.click('#preview p:has-text("の朝")');
  await page.keyboard.insertText("夏の");
  await editorHas(page, "𠮷と靄《もや》と靄《もや》\n夏の靄《もや》の朝");
});

test("the page remembers its settings", async (t) => {
  const page = await open(t);
  await page.check("#web");
  await page.check("#vertical");
  await page.check("[value=findings]");
  await page.check("#rules-novel");
  await page.check("[value=convert]");
  await page.selectOption("#format", "narou");
  await page.check("[value=output]");
  await page.reload();
  for (const id of ["web", "vertical", "rules-novel"])
    await page.waitForSelector(`#${id}:checked`, { state: "attached" });
  assert.equal(await page.inputValue("#format:visible"), "narou");
  assert.ok(await page.isHidden("#editor"));
});

test("on a phone, the editor or the preview fills the screen", async (t) => {
  const page = await open(t, { ...PHONE, locale: "ja" });
  for (const [layout, shown, hidden] of [
    ["editor", "#editor", "#preview"],
    ["output", "#preview", "#editor"],
  ]) {
    await page.tap(`[value=${layout}]`);
    await page.waitForSelector(`${shown} :is(ruby, .hl-string)`);
    const { width, height } = await page.locator(shown).boundingBox();
    assert.ok(width === 390 && height > 530, `${shown} is ${width} by ${height}`);
    assert.ok(await page.isHidden(hidden));
    await page.screenshot({ path: `out/playground-phone-${layout}.png` });
  }
});

test("it runs from a host that allows no worker from a blob", async (t) => {
  const page = await open(t, { url: await host(t, "script-src 'self' 'wasm-unsafe-eval'") });
  await page.waitForSelector("#preview ruby");
});

test("it runs from a host that allows no worker at all", async (t) => {
  const page = await open(t, { url: await host(t, "worker-src 'none'") });
  await replaceAll(page, "霧《きり》");
  await page.waitForSelector('#preview rt:text-is("きり")');
  await page.waitForSelector('.hl-string:text-is("きり")');
});
