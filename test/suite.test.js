// The rules that the tests themselves keep.

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { holds } from "./helpers.js";

afterEach(() => vi.unstubAllEnvs());

function casesOf(seed, runs) {
  vi.stubEnv("SEED", seed);
  vi.stubEnv("RUNS", runs);
  const cases = [];
  holds(
    fc.property(fc.nat(), (number) => void cases.push(number)),
    10,
  );
  return cases;
}

test("a property gets the same cases each time, others from SEED, and more from RUNS", () => {
  expect(casesOf()).toEqual(casesOf());
  expect(casesOf("7")).not.toEqual(casesOf());
  expect(casesOf("7", "3")).toHaveLength(30);
  expect(() => casesOf("seven")).toThrow("SEED must be a whole number");
});

test("a property that fails names its seed", async () => {
  vi.stubEnv("SEED", "7");
  const [never, neverLater] = [
    fc.property(fc.nat(), () => false),
    fc.asyncProperty(fc.nat(), async () => false),
  ];
  expect(() => holds(never, 1)).toThrow("SEED=7");
  await expect(holds(neverLater, 1)).rejects.toThrow("SEED=7");
});

test("every property runs through holds", () => {
  const direct = readdirSync("test", { recursive: true }).filter(
    (file) =>
      file.endsWith(".test.js") &&
      /\bfc\.(assert|check|sample)\(/.test(readFileSync(`test/${file}`, "utf8")),
  );
  expect(direct).toEqual([]);
});
