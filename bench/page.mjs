// How long Chromium takes to open a long page and to resize it, with its runs skipped and without.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../scripts/check/support/chromium.mjs";
import { ms, table, times } from "./measure.mjs";

async function timed(tab, action) {
  const start = performance.now();
  await action();
  await tab.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  return performance.now() - start;
}

export async function page(aozora, { name, texts: [text] }) {
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const browser = await launchChromium();
  const measure = async (html) => {
    writeFileSync(join(folder, "page.html"), html);
    const tab = await browser.newPage({ viewport: { width: 1000, height: 800 } });
    const open = await timed(tab, () =>
      tab.goto(String(pathToFileURL(join(folder, "page.html"))), { timeout: 0 }),
    );
    const resize = await timed(tab, () => tab.setViewportSize({ width: 600, height: 600 }));
    await tab.close();
    return { open, resize };
  };
  const rows = [];
  for (const vertical of [false, true]) {
    const html = aozora.parse(text).toHtml({ vertical });
    const [whole, skipped] = [
      await measure(html.replace("content-visibility: auto", "")),
      await measure(html),
    ];
    rows.push({
      text: vertical ? "vertical" : "horizontal",
      open: ms(skipped.open),
      "gain in opening": times(whole.open / skipped.open),
      resize: ms(skipped.resize),
      "gain in resizing": times(whole.resize / skipped.resize),
    });
  }
  await browser.close();
  rmSync(folder, { recursive: true });
  table(`${name} in Chromium, in ms`, rows);
}
