// What the tables are made from: each work's body as the rules see it.

import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { importTypeScript } from "../../build/import-typescript.mjs";

const { bodyLines, bodyOf, loadBackend, Prose, readHeader, TextBuffer, textOf } =
  await importTypeScript(
    "ts/proof/rules/prose.ts",
    "ts/reader/annotation.ts",
    "ts/encoding/input.ts",
    "ts/syntax/load.ts",
    "ts/document/text-buffer.ts",
    "ts/work/body.ts",
    "ts/work/header.ts",
  );
const { engine } = await loadBackend(undefined, false);

export const numberOf = (file) => String(Number.parseInt(basename(file), 10));

function notesIn(line) {
  return line.ofType("correction", "note").flatMap((node) => {
    const body = bodyOf(line, node).replace(/《.*?》|｜/g, "");
    const found = /^(ルビの)?「(.+?)」は、?底本では、?「(.+?)」/.exec(body);
    return found ? [{ right: found[2], printed: found[3], ruby: Boolean(found[1]) }] : [];
  });
}

/** `rubies[i]` has the bases and readings of `lines[i]`, all parted by tabs. */
export function extractWork(file) {
  const buffer = new TextBuffer(engine, textOf(readFileSync(file)));
  const [lines, rubies, notes] = [[], [], []];
  for (const line of bodyLines(buffer)) {
    const prose = new Prose(line);
    if (line.holdsAnnotation()) notes.push(...notesIn(line));
    if (prose.text.trim() === "") continue;
    lines.push(prose.text);
    rubies.push(
      prose.rubies
        .flatMap(({ base, reading }) => [base, reading].map((text) => text.replaceAll("\t", " ")))
        .join("\t"),
    );
  }
  const title = readHeader(buffer)
    .filter(({ role }) => role === "title" || role === "subtitle")
    .map(({ text }) => text)
    .join(" ");
  const author = basename(dirname(dirname(dirname(file))));
  return { id: numberOf(file), author, title, lines, rubies, notes };
}
