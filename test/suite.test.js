// The rules that the tests themselves keep.

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { BUILT } from "./built.js";
import { holds } from "./helpers.js";

afterEach(() => vi.unstubAllEnvs());

function casesOf(seed, runs = "1") {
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
  expect(casesOf("7", "0.5")).toEqual(casesOf("7").slice(0, 5));
  expect(() => casesOf("7", "0")).toThrow("RUNS must be a positive number");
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

const testsWith = (pattern) =>
  readdirSync("test", { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".test.js") && file !== "suite.test.js")
    .filter((file) => pattern.test(readFileSync(`test/${file}`, "utf8")));

test("every property runs through holds", () => {
  expect(testsWith(/\bfc\.(assert|check|sample)\(/)).toEqual([]);
});

test("no unit test reaches for the build", () => {
  const reaching = testsWith(/["/]dist\/|\/command\.js"|\/lsp-client\.mjs"/);
  expect(reaching.filter((file) => !BUILT.some((name) => file.startsWith(name)))).toEqual([]);
});
