// What Windows needs, as far as any system can show it. The step "windows" of .ci/run has the rest.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withName } from "../../ts/files/errors.ts";
import { patiently } from "../../ts/files/in-use.ts";
import { installHint, systemOf } from "../../ts/files/install-hints.ts";
import { say } from "../../ts/report/words.ts";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const CHAPTERS = {
  "第2章.txt": "霧《きり》\n",
  "第10章.txt": "朝《あさ》\n",
  "a.scm": "(ruby) @r",
};

test.each([
  [["parse", "*.txt"], /第2章.*第10章/s],
  [["highlight", "第*章.txt"], /霧.*朝/s],
  [["convert", "第?章.txt", "--to", "text"], /^霧/],
  [["inspect", "html", "*10*"], /あさ/],
  [["query", "*.scm", "*.txt"], /きり.*あさ/s],
])("%j expands its wildcard", (args, expected) => {
  expect(cli(args, { cwd: folder(CHAPTERS) })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(expected),
  });
});

test("a wildcard for one file may not match two", () => {
  expect(cli(["convert", "*.txt"], { cwd: folder(CHAPTERS) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("*.txt matches 2 names"),
  });
});

test.each([
  ["Ch1", "ch1"],
  ["が", "か\u3099"],
])("the pages of %s and %s never become one in silence", (one, other) => {
  const cwd = folder({ [`a/${one}.txt`]: "一", [`b/${other}.txt`]: "二" });
  const confused = existsSync(join(cwd, `a/${other}.txt`));
  const { status, stderr } = cli(["render", `a/${one}.txt`, `b/${other}.txt`, "-o", "out"], {
    cwd,
  });
  expect(status).toBe(confused ? 2 : 0);
  expect(stderr).toContain(confused ? "would both be written" : "will be one file");
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(confused ? 4 : 7);
});

test("a query that cmd.exe has split is told how to be quoted", () => {
  expect(cli(["query", "'(ruby)", "@ruby'", "a.txt"]).stderr).toContain("cmd.exe does not take");
});

test("only a file in use is tried again, and then it is named", () => {
  const failing = (code, times) => () => {
    if (times-- > 0) throw Object.assign(new Error(code), { code, path: "copy", dest: "表.csv" });
    return "done";
  };
  expect(patiently(failing("EBUSY", 2))).toBe("done");
  expect(() => patiently(failing("EACCES", 1))).toThrow("EACCES");
  expect(() => patiently(failing("EBUSY", Infinity))).toThrow(
    expect.toSatisfy((error) =>
      say(withName(error), "en").startsWith("表.csv: The file is in use"),
    ),
  );
});

test.each([
  ["win32", "", "winget install Git.Git"],
  ["darwin", "", "xcode-select"],
  ["linux", 'NAME="Ubuntu"\nID=ubuntu\nID_LIKE=debian', "apt install git"],
  ["linux", 'ID="rocky"\nID_LIKE="rhel centos fedora"', "dnf install git"],
])("a hint on %s %j says %s", (platform, release, command) => {
  expect(say(installHint("git", systemOf(platform, release)), "ja")).toContain(command);
});
