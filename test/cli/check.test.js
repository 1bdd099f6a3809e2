import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const codes = (args, options) =>
  JSON.parse(cli(["check", "--json", ...args], options).stdout).map(({ code }) => code);

test("aozora.toml turns sets and rules on and off, and --rules adds to it", () => {
  const cwd = folder({
    "a.txt": "船だ。。…",
    "aozora.toml": "[rules]\nnovel = true\nparagraph-indent = false\n",
  });
  expect(codes(["a.txt"], { cwd })).toEqual(["doubled-punctuation", "odd-leaders"]);
  expect(codes(["a.txt", "--rules", "no-odd-leaders,paragraph-indent"], { cwd })).toEqual([
    "paragraph-indent",
    "doubled-punctuation",
  ]);
});

test("a rule that is not known is named, with its line and a likelier one", () => {
  const cwd = folder({
    "a.txt": "字",
    "aozora.toml": "[rules]\nnovel = true\nodd-leader = false\n",
  });
  expect(cli(["check", "a.txt"], { cwd }).stderr).toMatch(
    /aozora.toml:3: There is no rule.*"odd-leader".*odd-leaders/,
  );
  expect(cli(["check", "-", "--rules", "nove"], { input: "" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("novel?"),
  });
});

test("--fix keeps the encoding, and --diff is the patch of the same change", () => {
  const before = iconv.encode(
    "題\n某\n\n　朝《あさ》のｶﾞﾗｽ、アメリ力。\n\n底本：「集」社\n",
    "cp932",
  );
  const [cwd, other] = [folder({ "a.txt": before }), folder({ "a.txt": before })];
  const args = ["check", "--rules", "transcriber", "a.txt"];
  const diff = cli([...args, "--diff"], { cwd, encoding: "buffer" });
  expect([diff.status, readFileSync(join(cwd, "a.txt"))]).toEqual([1, before]);
  expect(cli([...args, "--fix"], { cwd }).stdout).toContain("look-alike");
  const after = readFileSync(join(cwd, "a.txt"));
  expect(iconv.decode(after, "cp932")).toMatch(
    /^題\r\n某\r\n\r\n-+\r\n【.*（例）朝《あさ》\r\n-+\r\n\r\n　朝《あさ》のガラス、アメリ力。\r\n\r\n底本：「集」社\r\n$/s,
  );
  // Git for Windows would otherwise convert the line ends.
  const apply = ["-c", "core.autocrlf=false", "apply", "-p0"];
  expect(spawnSync("git", apply, { cwd: other, input: diff.stdout }).status).toBe(0);
  expect(readFileSync(join(other, "a.txt"))).toEqual(after);
});

test("a rule that fires often is cut short for a reader, and not for a program", () => {
  const input = `${"船だ。\n".repeat(50)}　朝。。`;
  const { stdout } = cli(["check", "--rules", "novel", "-"], { input });
  expect(stdout.match(/warning\[/g)).toHaveLength(21);
  expect(stdout).toContain("30 more of paragraph-indent");
  expect(codes(["--rules", "novel", "-"], { input })).toHaveLength(51);
});

test("SARIF has the rule, the file and the place", () => {
  const cwd = folder({ "霧 1.txt": "字［＃「字」に防点］" });
  const [{ tool, results }] = JSON.parse(
    cli(["check", "--format", "sarif", "霧 1.txt"], { cwd }).stdout,
  ).runs;
  expect([tool.driver.rules[0].id, results[0].ruleId]).toEqual(["near-miss", "near-miss"]);
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "%E9%9C%A7%201.txt" },
    region: { startLine: 1, startColumn: 2, endColumn: 11 },
  });
});

test("--library doubts what a corpus makes unlikely, also one without an index", () => {
  const works = Object.fromEntries(
    Array.from({ length: 90 }, (_, i) => [`in/${i}.txt`, "　駒下駄《こまげた》を犠牲にする。"]),
  );
  const cwd = folder({ ...works, "a.txt": "　駒下駄《こさげた》を犠性にする。" });
  cli(["corpus", "in", "-o", "out"], { cwd });
  const hints = () =>
    JSON.parse(cli(["check", "--json", "--library", "out", "a.txt"], { cwd }).stdout).map(
      ({ hint }) => hint,
    );
  expect(hints()).toEqual(["Did you mean 《こまげた》?", "Did you mean 犠牲?"]);
  rmSync(join(cwd, "out/library.bin"));
  expect(hints()).toHaveLength(2);
  expect(cli(["check", "--library", "in", "a.txt"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in is not a corpus"),
  });
});

test("rules that lack their corpus say so once, and the exit code stays", () => {
  const cwd = folder({
    "a.txt": "字",
    "b.txt": "字",
    "asks/a.txt": "字",
    "asks/aozora.toml": 'rules = ["library"]',
    "has/a.txt": "字",
    "has/aozora.toml": 'library = "../out"',
  });
  cpSync("test/released/0.2.0/corpus", join(cwd, "out"), { recursive: true });
  const stderr = (...args) => {
    const result = cli(["check", "--json", "--strict", ...args], { cwd });
    expect([result.status, JSON.parse(result.stdout)]).toEqual([0, []]);
    return result.stderr;
  };
  const said = /^aozora-ts: .*need a corpus.*--library.*\n$/;
  expect(stderr("a.txt", "b.txt", "--rules", "library")).toMatch(said);
  expect(stderr("a.txt", "--rules", "unlikely-kanji")).toMatch(said);
  expect(stderr("asks")).toMatch(said);
  expect(stderr("asks", "--lang", "ja")).toContain("コーパスが指定されていない");
  expect(stderr("a.txt")).toBe("");
  expect(stderr("asks", "--rules", "no-library")).toBe("");
  expect(stderr("asks", "--library", "out")).toBe("");
  expect(stderr("has", "--rules", "library")).toBe("");
});

test("the corpus of the first release serves as a library", () => {
  const out = folder();
  cpSync("test/released/0.1.0/corpus", out, { recursive: true });
  expect(codes(["--library", out, "-"], { input: "字" })).toEqual([]);
  expect(existsSync(join(out, "library.bin"))).toBe(true);
});

test("explain and gaiji answer, or say that they cannot", () => {
  expect(cli(["explain", "look-alike"]).stdout).toMatch(/Wrong:\n.*アメリ力.*Right:\n.*アメリカ/s);
  expect(cli(["explain", "lookalike"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("look-alike?"),
  });
  expect(cli(["gaiji", "口", "斗"]).stdout).toContain("呌  ※［＃「口＋斗」、U+544C］");
  expect(cli(["gaiji", "zzz"])).toMatchObject({ status: 1, stdout: "" });
});

test("--fix leaves what allow lists, and a project's own rule obeys too", () => {
  const cwd = folder({
    "a.txt": "「また明日。」\n「行こう。」\n　字《じ》だ。\n",
    "own.scm": "(ruby) @ruby",
    "aozora.toml":
      'allow = ["また明日。", "字《じ》"]\nrules = ["novel"]\n[[queries]]\nfile = "own.scm"\nmessage = "m"\n',
  });
  expect(cli(["check", "--fix", "--strict", "a.txt"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe(
    "「また明日。」\n「行こう」\n　字《じ》だ。\n",
  );
});

test.each(['"Wi-Fi"', "[1]", '[""]', '["a\\nb"]'])("allow = %s is refused", (value) => {
  const cwd = folder({ "a.txt": "", "aozora.toml": `# 設定\nallow = ${value}\n` });
  expect(cli(["check", "a.txt"], { cwd }).stderr).toMatch(/aozora.toml:2.*allow must be a list/);
});

test("a half-width word is reported once in each manuscript", () => {
  const toml = 'rules = ["novel"]';
  const cwd = folder({
    "a/aozora.toml": toml,
    "a/1.txt": "　PCだ。",
    "a/2.txt": "　PCとTVだ。",
    "b/aozora.toml": toml,
    "b/1.txt": "　PCだ。",
  });
  const found = JSON.parse(cli(["check", "--json", "a", "b"], { cwd }).stdout);
  expect(found.map(({ message }) => message.slice(0, 2))).toEqual(["PC", "TV", "PC"]);
});
