import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";
import { SAMPLE } from "../helpers.js";

const many = Object.fromEntries(
  Array.from({ length: 20 }, (_, i) => [
    `${i + 10}_ruby_1.txt`,
    `題${i}\n名\n\n霧《きり》\n\n底本：「本」社`,
  ]),
);

function library() {
  const root = folder({
    ...many,
    "1_ruby.txt": SAMPLE,
    "1_txt.zip": zipSync({ "a.txt": Buffer.from("=SUM(1)\n@名\n\n｜-1《+2》\n\n底本：「本」社") }),
    "bad.txt": "\0\0\0",
  });
  return { root, out: join(folder(), "out") };
}

const snapshot = (out) =>
  Object.fromEntries(
    readdirSync(out, { recursive: true }).map((name) => [
      name.replaceAll(sep, "/"),
      statSync(join(out, name)).isFile() && readFileSync(join(out, name), "utf8"),
    ]),
  );

test("a library becomes texts, tables and a report, past a bad file", () => {
  const { root, out } = library();
  expect(cli(["corpus", root, "--out", out])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad.txt: .*22 works.*1 failed/s),
  });
  const files = snapshot(out);
  expect(files["texts/10.txt"]).toBe("霧\n");
  expect(files["works.csv"]).toMatch(/^\uFEFFid,title,/);
  expect(files["works.csv"]).toContain("\r\n1_txt,'=SUM(1),,'@名,,,,本,社,,,,2,1,1_txt.zip\r\n");
  expect(files["rubies.csv"]).toContain("\r\n'-1,'+2,1_txt,1\r\n");
  expect(files["gaiji.csv"]).toContain("\r\n,,「雨かんむり／峠」、3-12,1_ruby,1,\r\n");
  expect(JSON.parse(files["works.jsonl"].split("\n")[0])).toMatchObject({
    id: "10",
    colophon: "底本：「本」社",
  });
  expect(files["report.html"]).toContain("bad.txt");
  expect(JSON.parse(files["corpus.json"])).toMatchObject({ format_version: 1, complete: true });
});

test.each(["drop", "reading", "keep"])("--ruby %s gives what convert does", (mode) => {
  const out = join(folder(), "out");
  cli(["corpus", folder({ "1.txt": SAMPLE }), "--out", out, "--ruby", mode, "--tokens"]);
  const files = snapshot(out);
  expect(files["texts/1.txt"]).toBe(
    cli(["convert", "--to", "text", "--ruby", mode], { input: SAMPLE }).stdout,
  );
  expect(files["tokens/1.csv"]).toContain(",手紙\r\n");
});

test("a run that failed or is out of date ends with the bytes of a clean one", () => {
  const { root, out } = library();
  cli(["corpus", root, "--out", out, "--tokens"]);
  rmSync(join(out, "texts/12.txt"));
  mkdirSync(join(out, "texts/12.txt"));
  expect(cli(["corpus", root, "--out", out]).stderr).toContain("run the same command again");
  rmSync(join(out, "texts/12.txt"), { recursive: true });
  cli(["corpus", root, "--out", out]);

  writeFileSync(join(out, "texts/.13.txt.99.tmp"), "half");
  writeFileSync(join(out, "texts/13.txt"), "");
  writeFileSync(join(root, "11_ruby_1.txt"), "新");
  rmSync(join(root, "10_ruby_1.txt"));
  expect(cli(["corpus", root, "--out", out]).stderr).toContain("19 unchanged");
  const clean = join(folder(), "out");
  cli(["corpus", root, "--out", clean]);
  expect(snapshot(out)).toEqual(snapshot(clean));
});

test("a folder that is no corpus is not written to", () => {
  const out = folder({ "works.csv": "mine" });
  expect(cli(["corpus", library().root, "--out", out]).status).toBe(2);
  expect(snapshot(out)).toEqual({ "works.csv": "mine" });
});

test("render, check and query take folders", () => {
  const [root, out] = [folder(many), folder()];
  expect(cli(["render", root, "-o", out]).status).toBe(0);
  expect(readdirSync(out)).toHaveLength(20);
  expect(cli(["check", root]).stderr).toBe("0 errors and 0 warnings in 20 files\n");
  expect(cli(["query", "(base) @b", root, "--count"]).stdout).toBe("      20 @b 霧\n");
  expect(cli(["query", "(reading) @r", root, "--context", "2"]).stdout).toContain(
    "10_ruby_1.txt:4:3: @r 霧《【きり】》\n",
  );
  expect(JSON.parse(cli(["query", "(reading) @r", root, "--json"]).stdout)).toHaveLength(20);
});
