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
