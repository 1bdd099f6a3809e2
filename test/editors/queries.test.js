import { readdirSync, readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { SAMPLE, using } from "../helpers.js";

const files = (ending) =>
  readdirSync("editors", { recursive: true }).filter((file) => file.endsWith(ending));

test.each(files(".scm"))("%s compiles and captures", (file) => {
  expect(
    using(SAMPLE, (doc) => doc.query(readFileSync(`editors/${file}`, "utf8"))).length,
  ).toBeGreaterThan(5);
});

test.each(files(".toml").filter((file) => !file.endsWith("Cargo.toml")))(
  "%s is TOML that names the grammar",
  (file) => {
    expect(JSON.stringify(parse(readFileSync(`editors/${file}`, "utf8")))).toContain('"aozora"');
  },
);
