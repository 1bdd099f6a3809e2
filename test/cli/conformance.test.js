import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cli } from "../command.js";
import { folder } from "../folder.js";

const OURS = `"${process.execPath}" "${CLI}" inspect all`;
const node = (script) => `"${process.execPath}" -e "${script}"`;

function vectors(level, expected) {
  const root = folder();
  mkdirSync(join(root, "one"));
  writeFileSync(
    join(root, "one/vector.json"),
    JSON.stringify({ meta: { feature: "ruby", level }, source: "字《じ》", expected }),
  );
  return root;
}

test("our own cases pass", () => {
  expect(cli(["conformance"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n12 passed, 0 failed/),
  });
});

test.each([
  ["must", { nodes: [] }, "FAIL", 1],
  ["must", { html: "" }, "WARN", 0],
  ["should", { nodes: [] }, "WARN", 0],
  ["may", { nodes: [] }, "INFO", 0],
])("a %s that misses %j is a %s", (level, expected, word, status) => {
  const result = cli(["conformance", vectors(level, expected)]);
  expect(result.stdout).toMatch(new RegExp(`^${word} one .*\\n.*expected.*\\+.*ruby`, "s"));
  expect(result.status).toBe(status);
});

test("another parser is scored, and its run is added to the results", () => {
  const root = vectors("must", { serialize: "字《じ》" });
  const out = join(root, "results.json");
  cli(["conformance", root, "--out", out]);
  cli(["conformance", root, "--out", out, "--run", `${OURS} {}`, "--implementation", "other"]);
  cli(["conformance", root, "--out", out]);
  const { version, runs } = JSON.parse(readFileSync(out, "utf8"));
  expect([
    version,
    ...runs.map((run) => [run.implementation, run.cases[0].axes.serialize.status]),
  ]).toEqual([1, ["tree-sitter-aozora", "pass"], ["other", "pass"]]);
});

test.each([
  [node("console.error('boom');process.exit(3)"), "Exited with 3: boom"],
  [node("setTimeout(Date,1e5)"), "Timed out"],
  [node("console.log('hello')"), "not JSON"],
  [node("console.log(JSON.stringify({nodes:[1]}))"), "nodes is malformed"],
])("a broken parser fails its case: %s", (command, cause) => {
  const { stdout, status } = cli([
    "conformance",
    vectors("must", { nodes: [] }),
    "--run",
    command,
    "--timeout",
    "2",
  ]);
  expect(stdout).toContain(cause);
  expect(status).toBe(1);
});

test("UPDATE_GOLDEN rewrites our cases and no vectors", () => {
  const root = folder();
  cpSync("corpus/cases/kanbun", root, { recursive: true });
  writeFileSync(join(root, "expected.nodes.json"), "[]");
  const env = { UPDATE_GOLDEN: "1" };
  expect(cli(["conformance", root], { env }).stdout).toContain("1 passed");
  expect(readFileSync(join(root, "expected.nodes.json"))).toEqual(
    readFileSync("corpus/cases/kanbun/expected.nodes.json"),
  );
  expect(cli(["conformance", vectors("must", { nodes: [] })], { env }).status).toBe(2);
});

test("compare groups disagreements, with the shortest example", () => {
  const cwd = folder({ "a.txt": "長い漢字《かんじ》と<字《じ》", "b.txt": "文字《もじ》" });
  const other = node("console.log(JSON.stringify({nodes:[],html:''}))");
  const { stdout, status } = cli(["compare", ".", "--run", other, "--json", "--html", "r.html"], {
    cwd,
  });
  expect(JSON.parse(stdout).kinds.find(({ axis }) => axis === "nodes")).toMatchObject({
    kind: "ruby / nothing",
    count: 3,
    works: 2,
    example: { file: "a.txt", source: "字《じ》" },
  });
  expect(readFileSync(join(cwd, "r.html"), "utf8")).toContain("&lt;ruby&gt;");
  expect(status).toBe(1);
  expect(cli(["compare", "a.txt", "--run", `${OURS} -`], { cwd }).status).toBe(0);
});

test("inspect and the reference profile print projections", () => {
  const input = "※［＃二の字点、1-2-22］";
  expect(JSON.parse(cli(["inspect", "gaiji", "-"], { input }).stdout)).toEqual([
    {
      span: { start: 0, end: 33 },
      description: "二の字点",
      mencode: "1-2-22",
      codepoint: 0x303b,
      resolved: "〻",
    },
  ]);
  expect(cli(["render", "--profile", "reference", "-"], { input }).stdout).toBe(
    cli(["inspect", "html", "-"], { input }).stdout,
  );
});

const LATER = ["--revision", "a547306"];

test("inspect and the reference profile follow --revision", () => {
  const input = "［＃改行天付き、折り返して４字下げ］霧";
  for (const command of [
    ["inspect", "html"],
    ["render", "--profile", "reference"],
  ]) {
    expect(cli([...command, "-"], { input }).stdout).toMatch(/霧<\/p>\n$/);
    expect(cli([...command, "-", ...LATER], { input }).stdout).toMatch(/霧<\/p>\n<\/div>\n$/);
  }
});

test("conformance follows --revision, and keeps the run of each", () => {
  const source = "｜山《や《ま》》";
  const root = folder({
    "vector.json": JSON.stringify({
      meta: { feature: "ruby", level: "must" },
      source,
      expected: { serialize: source },
    }),
  });
  const out = join(root, "results.json");
  expect(
    [[], LATER].map((flags) => cli(["conformance", root, "--out", out, ...flags]).status),
  ).toEqual([1, 0]);
  expect(JSON.parse(readFileSync(out, "utf8")).runs).toMatchObject([
    { implementation: "tree-sitter-aozora", passed: 0 },
    { implementation: "tree-sitter-aozora a547306", passed: 1 },
  ]);
  expect(cli(["conformance", root, "--run", `${OURS} -`, ...LATER])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--revision has no effect on the parser of --run"),
  });
});

test("under a547306, compare gives both parsers the text as it is", () => {
  const cwd = folder({ "a.txt": "〔ae&〕\r\n峠《とうげ》" });
  const status = (theirs) =>
    cli(["compare", "a.txt", ...LATER, "--run", `${OURS} - --revision ${theirs}`], { cwd }).status;
  expect([status("a547306"), status("f02014d")]).toEqual([0, 1]);
});

test.each([
  [
    ["inspect", "html", "-", "--revision", "main"],
    /main.*f02014d, a547306/,
    /f02014d.*a547306.*[ぁ-ん]|[ぁ-ん].*f02014d.*a547306/,
  ],
  [
    ["render", "-", "--revision", "f02014d"],
    /add --profile reference/,
    /--profile reference も指定/,
  ],
  [["conformance", ...LATER], /bundled cases follow revision f02014d/, /リビジョン f02014d 用/],
])("%j is refused in both languages", (args, english, japanese) => {
  for (const [LC_ALL, reason] of [
    ["C", english],
    ["ja_JP.UTF-8", japanese],
  ])
    expect(cli(args, { input: "霧", env: { LC_ALL } })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(reason),
    });
});
