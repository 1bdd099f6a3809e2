import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { extractWork } from "../../scripts/generate/typos/extract.mjs";
import { revisedIn, withoutHeldOut } from "../../scripts/generate/typos/held-out.mjs";

const SHARED = "学校の帰り道で、先生は古い写真を見せて笑っていた。";
const own = (name) =>
  Array.from("一二三四五六", (day) => `${name}は${day}日目の朝早く汽車で町を出た。`);
const work = (id, title, lines) => ({
  id,
  author: "1",
  title,
  lines,
  rubies: lines.map((_, at) => `${at}`),
});

test("scored works, those that end in 7, their editions and their lines are left out", () => {
  const kept = withoutHeldOut(
    [
      work("10", "写真", [SHARED, "はい。"]),
      work("17", "汽車", own("兄")),
      work("20", "寫眞", own("姉")),
      work("21", "別の題", ["學校の歸り道で、先生は古い寫眞を見せて笑つてゐた。"]),
      work("22", "旅", own("兄")),
      work("23", "引用", [`　そうだ。${SHARED}`, "はい。", ...own("弟")]),
      { ...work("24", "写真", own("妹")), author: "2" },
    ],
    new Set(["10"]),
  );
  expect(kept.map(({ id }) => id)).toEqual(["23", "24"]);
  expect(kept[0].lines).toEqual(["はい。", ...own("弟")]);
  expect(kept[0].rubies).toEqual([..."1234567"]);
});

function library() {
  const clone = mkdtempSync(join(tmpdir(), "library-"));
  onTestFinished(() => rmSync(clone, { recursive: true }));
  const write = (name, text) => {
    const folder = join(clone, "cards/000001/files", name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name}.txt`), text);
    return join(folder, `${name}.txt`);
  };
  return { clone, write };
}

test("a work is revised if it was changed in place, or added again", () => {
  const { clone, write } = library();
  const git = (...args) => execFileSync("git", ["-C", clone, ...args], { stdio: "pipe" });
  const commit = () => {
    git("add", ".");
    git(
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
      "commit",
      "-m",
      "Update",
    );
  };
  git("init");
  for (const name of ["1_ruby_10", "2_ruby_11", "3_txt_12"]) write(name, name);
  commit();
  write("1_ruby_10", "直した");
  write("2_ruby_13", "直して足した");
  commit();
  expect([...revisedIn(clone)].sort()).toEqual(["1", "2"]);
});

test("a work gives its body's prose, its ruby and its notes", () => {
  const text =
    "題\n著者\n\n　橋《はし》で待った［＃「待った」は底本では「侍った」］。\n\n底本：「本」\n";
  expect(extractWork(library().write("12_ruby_3", text))).toEqual({
    id: "12",
    author: "000001",
    title: "題",
    lines: ["　橋で待った。"],
    rubies: ["橋\tはし"],
    notes: [{ right: "待った", printed: "侍った", ruby: false }],
  });
});
