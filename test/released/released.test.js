// Each folder here was recorded from a release; see surface.js.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";
import { shapeOf, surfaceOf, WORKS } from "./surface.js";

const read = (...path) => readFileSync(join(...path), "utf8");

const surface = surfaceOf(".");

describe.each(readdirSync("test/released").filter((name) => /^\d/.test(name)))("%s", (version) => {
  const released = join("test/released", version);

  test("nothing of its surface is gone", async () => {
    const now = new Set(await surface);
    const facts = read(released, "surface.txt").trimEnd().split("\n");
    expect(facts.filter((fact) => !now.has(fact))).toEqual([]);
  });

  test("a program against its types compiles", () => {
    const flags =
      "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022";
    const { stdout, status } = spawnSync(
      process.execPath,
      ["node_modules/typescript/bin/tsc", ...flags.split(" "), join(released, "program.ts")],
      { encoding: "utf8" },
    );
    expect([stdout, status]).toEqual(["", 0]);
  });

  test("its corpus is brought up to date, and keeps its files, columns and texts", () => {
    const [old, out] = [join(released, "corpus"), folder()];
    cpSync(old, out, { recursive: true });
    expect(cli(["corpus", WORKS, "--out", out]).status).toBe(0);
    const list = (path) => readdirSync(path, { recursive: true });
    expect(list(out)).toEqual(expect.arrayContaining(list(old)));
    for (const table of ["works.csv", "rubies.csv", "gaiji.csv"]) {
      const [before, after] = [old, out].map((each) => read(each, table).split("\r\n"));
      expect(after.map((row, index) => row.slice(0, before[index]?.length))).toEqual(before);
    }
    for (const file of ["corpus.json", "works.jsonl"]) {
      const [before, after] = [old, out].map((each) =>
        shapeOf(JSON.parse(read(each, file).split(/\n(?=\{)/)[0]), file),
      );
      expect(after).toEqual(expect.arrayContaining(before));
    }
    expect(read(out, "texts/1.txt")).toBe(read(old, "texts/1.txt"));
  });

  test.runIf(existsSync(join(released, "aozora.toml")))("its aozora.toml still holds", () => {
    const cwd = folder({ "a.txt": "題\n\n|字《じ》と《《点》》…\n" });
    cpSync(released, cwd, { recursive: true });
    const found = JSON.parse(cli(["check", "--json", "a.txt"], { cwd }).stdout);
    expect(found.map(({ code }) => code)).toEqual(["own", "odd-leaders"]);
  });

  test("its results.json takes another run, and keeps its own", () => {
    const before = read(released, "results.json");
    const file = join(folder({ "results.json": before }), "results.json");
    expect(cli(["conformance", "--out", file]).status).toBe(0);
    const [[old], [kept, added]] = [before, read(file)].map((each) => JSON.parse(each).runs);
    expect(kept).toEqual(old);
    expect(shapeOf(added, "run")).toEqual(expect.arrayContaining(shapeOf(old, "run")));
  });
});
