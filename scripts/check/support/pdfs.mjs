// Has tools/pdf of the outside data measure PDFs.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { convert } from "../../../dist/formats.js";

const DRIVER = fileURLToPath(new URL("measure-pdfs.py", import.meta.url));

/** Gives each `{ work, pdf }`, which are paths, with its score. The readings count as text. */
export async function* measure(tool, books) {
  const lines = [];
  for (const { work, pdf } of books) {
    const { text } = await convert(readFileSync(work), { to: "text", ruby: "keep" });
    writeFileSync(`${pdf}.body`, text);
    lines.push(`${JSON.stringify([pdf, `${pdf}.body`])}\n`);
  }
  const driver = spawn("python3", [DRIVER, tool], { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(driver, "close");
  driver.stdin.end(lines.join(""));
  let index = 0;
  for await (const line of createInterface({ input: driver.stdout }))
    yield [books[index++], JSON.parse(line)];
  await closed;
  if (index < books.length) throw new Error(`The tool stopped at ${books[index].pdf}.`);
}

/** What must be 0 in any book, and is not. */
export const faultsOf = (score) =>
  ["error", "missing", "off_page", "type3"]
    .filter((name) => score[name])
    .map((name) => `${name}: ${score[name]}`);
