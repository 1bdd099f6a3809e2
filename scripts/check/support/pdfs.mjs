// Makes PDFs with the command, and has the outside data's tools/pdf measure them.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { convert } from "../../../dist/formats.js";

const DRIVER = fileURLToPath(new URL("measure-pdfs.py", import.meta.url));

/** Each of `books` is a work's path and that of its PDF. The readings count as text. */
export async function measure(tool, books) {
  const lines = [];
  for (const { work, pdf } of books) {
    const { text } = await convert(readFileSync(work), { to: "text", ruby: "keep" });
    writeFileSync(`${pdf}.body`, text);
    lines.push(`${JSON.stringify([pdf, `${pdf}.body`])}\n`);
  }
  const scores = execFileSync("python3", [DRIVER, tool], {
    input: lines.join(""),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return scores.split("\n").filter(Boolean).map(JSON.parse);
}

/** What must be 0 in any book, and is not. */
export const faultsOf = (score) =>
  ["error", "missing", "off_page", "type3"]
    .filter((name) => score[name])
    .map((name) => `${name}: ${score[name]}`);
