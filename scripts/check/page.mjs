// node scripts/check/page.mjs NOVEL: a long page's links, search, wheel and printing in Chromium.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { load } from "../../dist/toolkit.js";
import { launchChromium } from "./support/chromium.mjs";

const browser = await launchChromium();
after(() => browser.close());
const doc = (await load()).parse(readFileSync(process.argv[2]));

const inSight = (selector) => {
  const { left, top } = document.querySelector(selector).getBoundingClientRect();
  return left > -50 && left < innerWidth && top > -50 && top < innerHeight;
};

for (const vertical of [false, true])
  test(`a long ${vertical ? "vertical" : "horizontal"} page works as a short one does`, async () => {
    const page = await browser.newPage();
    await page.setContent(doc.toHtml({ vertical }));
    assert.ok((await page.locator(".aozora-run").count()) > 10);
    await page.mouse.move(300, 300);
    await page.mouse.wheel(0, 300);
    await page.waitForFunction(() => scrollY - scrollX > 200);

    const id = await page.locator("main .aozora-heading").nth(-2).getAttribute("id");
    await page.evaluate((id) => {
      location.hash = id;
    }, id);
    await page.waitForFunction(inSight, ":target");
    assert.ok(
      await page.evaluate(() =>
        find(document.querySelectorAll("main p")[99].lastChild.data.slice(-8), false, false, true),
      ),
    );

    await page.emulateMedia({ media: "print" });
    assert.equal(
      await page
        .locator(".aozora-run")
        .last()
        .evaluate((run) => getComputedStyle(run).contentVisibility),
      "visible",
    );
  });
