// One preview follows the active chapter, obeys aozora.toml, leads to the source and survives a reload.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually } from "../workbench.mjs";

const TOML = 'title = "峠"\ndialect = "web"\n';
const FILLER = "　雲が低く垂れて、道は細くなった。\r\n".repeat(150);

export const files = {
  "aozora.toml": `${TOML}vertical = true\n`,
  "README.md": "# 覚え書き\n",
  "本文/01.txt": `　青梅《おうめ》を出たのは12日だった!?\r\n［＃ここから２字下げ］\r\n山の歌\r\n川の歌\r\n［＃ここで字下げ終わり］\r\n　犬《いぬ》が来て、猫《ねこ》が来て、また犬《いぬ》が来た。\r\n${FILLER}　宿に着いた。\r\n`,
  "本文/02.md":
    "# 二\n\n|大菩薩《だいぼさつ》へは《《まだ》》遠い。あと30里。\n\n![地図](地図.png)\n",
  "本文/地図.png": readFileSync("docs/spread.png"),
};

export default async function (workbench) {
  const { page, preview } = workbench;
  const showing = (text) => preview.locator("main", { hasText: text }).waitFor();
  const direction = (expected) =>
    eventually(async () => {
      const mode = await preview
        .locator("main")
        .evaluate((main) => getComputedStyle(main).writingMode);
      assert.equal(mode, expected);
    });
  const upright = (expected) =>
    eventually(async () =>
      assert.deepEqual(
        await preview.locator(".aozora-combine-upright").allTextContents(),
        expected,
      ),
    );
  const inSight = (locator) =>
    eventually(async () => {
      const seen = await locator.evaluate((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return right > 0 && left < innerWidth && bottom > 0 && top < innerHeight;
      });
      assert.ok(seen, `${locator} is out of sight`);
    });
  const TURN = "Aozora: Switch Preview Between Horizontal and Vertical";

  await workbench.open("本文/01.txt");
  await workbench.status("manuscript sheet").waitFor();
  await workbench.command("Aozora: Open Preview");
  await preview.locator("ruby", { hasText: "おうめ" }).waitFor();
  await direction("vertical-rl");
  await upright(["12", "!?"]);
  await workbench.screenshot("vertical");

  // It follows the cursor and the typing.
  await workbench.press("Control+End");
  await workbench.type("　灯《ひ》がともる。");
  await inSight(preview.getByText("がともる。"));
  await workbench.press("Control+s");
  await workbench.press("Control+Home");
  await inSight(preview.getByText("を出たのは"));

  // A click leads to its line, also in a container, and to its place in the line.
  await preview.getByText("川の歌").click();
  await workbench.status("Ln 4,").waitFor();
  await preview
    .locator("ruby", { hasText: "犬" })
    .last()
    .click({ position: { x: 8, y: 2 } });
  await workbench.status("Ln 6,").waitFor();
  await workbench.type("白");
  await workbench.press("Control+s");
  await eventually(() => assert.match(String(workbench.read("本文/01.txt")), /また白犬《いぬ》/));

  // Switching turns the preview, and leaves the book's direction alone.
  await workbench.command(TURN);
  await direction("horizontal-tb");
  await upright([]);
  assert.equal(String(workbench.read("aozora.toml")), files["aozora.toml"]);

  await workbench.open("本文/02.md");
  await preview.locator("ruby", { hasText: "だいぼさつ" }).waitFor();
  await preview.locator(".aozora-bouten", { hasText: "まだ" }).waitFor();
  await eventually(async () =>
    assert.ok(await preview.locator("img").evaluate((img) => img.naturalWidth)),
  );
  assert.equal(await page.locator(".tab", { hasText: "Preview" }).count(), 1);
  await workbench.screenshot("markdown");

  // A note is no chapter, so the preview must remember its own over the reload.
  await workbench.open("README.md");
  await workbench.reload();
  await showing("遠い");
  await direction("horizontal-tb");
  await workbench.command(TURN);
  await upright(["30"]);
  await preview.getByText("遠い").click();
  await page.locator(".editor-group-container.active .tab.active", { hasText: "02.md" }).waitFor();
  await workbench.status("Ln 3,").waitFor();

  // Without a word in aozora.toml, the editor's setting holds.
  writeFileSync(join(workbench.folder, "aozora.toml"), TOML);
  await direction("horizontal-tb");
  await workbench.command(TURN);
  await direction("vertical-rl");
  await workbench.open("本文/01.txt");
  await showing("がともる。");
}
