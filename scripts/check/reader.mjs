// node scripts/check/reader.mjs BOOK.epub FOLDER: turns every page of a book in foliate-js, and
// leaves a picture of each.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { launchChromium } from "./support/chromium.mjs";

const [book, folder] = process.argv.slice(2);
const READER = `<!DOCTYPE html><body style="margin: 0"><foliate-view style="display: block; height: 100vh"></foliate-view>
<script type="module" src="view.js"></script>`;

mkdirSync(folder, { recursive: true });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 560, height: 760 } });
  // The page's files are handed to it; nothing goes over a network.
  await page.route("http://localhost/**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ body: READER, contentType: "text/html" });
    if (extname(pathname) === ".epub") return route.fulfill({ body: readFileSync(book) });
    return route.fulfill({ path: join("node_modules/foliate-js", pathname) });
  });

  await page.route("http://localhost/paginator.js", (route) =>
    // Its polyfill is for older browsers, and has a name that only a bundler resolves.
    route.fulfill({
      contentType: "text/javascript",
      body: readFileSync("node_modules/foliate-js/paginator.js", "utf8").replace(
        /^import ['"]construct.*/m,
        "",
      ),
    }),
  );
  await page.goto("http://localhost/");
  const view = page.locator("foliate-view");
  const { direction, contents } = await view.evaluate(async (view) => {
    await view.open("book.epub");
    await view.renderer.firstSection();
    return { direction: view.book.dir, contents: view.book.toc.length };
  });
  assert.equal(direction, "rtl");
  assert.ok(contents > 0);
  let count = 0;
  for (let last = false; !last && count < 200; ) {
    await page.waitForTimeout(150);
    await page.screenshot({ path: join(folder, `${String(++count).padStart(3, "0")}.png`) });
    last = await view.evaluate(async (view) => view.renderer.atEnd || void (await view.next()));
  }
  assert.ok(count > 2 && count < 200);
  console.log(`1 passed, 0 failed (${count} pages)`);
} finally {
  await browser.close();
}
