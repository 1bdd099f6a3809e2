// Out to each readable format and back keeps the body, and every ruby not reported as lost.

import { readFileSync } from "node:fs";
import { convert, read, segments, write } from "../../dist/formats.js";
import { argument, worksIn } from "./support/inputs.mjs";

const files = worksIn(argument("node scripts/check/formats.mjs FOLDER"));
const body = (parts) =>
  parts
    .map((part) => part.base ?? part)
    .join("")
    .trimEnd();
const rubies = (parts) =>
  parts.filter((part) => part.base).map(({ base, reading }) => `${base}《${reading}》`);

let [passed, failed] = [0, 0];
for (const file of files) {
  const tree = await read(readFileSync(file));
  const original = [...segments(tree)];
  for (const format of ["aozora", "kakuyomu", "narou", "pixiv", "parens", "interlinear"]) {
    const { text, losses } = await write(tree, { to: format });
    const back = [...segments(await read((await convert(text, { from: format })).text))];
    const [kept, reported] = [new Set(rubies(back)), losses.map(({ message }) => message).join()];
    const lost = rubies(original).filter((ruby) => !kept.has(ruby) && !reported.includes(ruby));
    const [expected, actual] = [body(original), body(back)];
    const at = [...expected].findIndex((_, i) => expected[i] !== actual[i]);
    if (lost.length === 0 && actual === expected) passed++;
    else
      console.error(
        `${++failed}. ${file}, ${format}: ${lost[0] ?? JSON.stringify([expected, actual].map((each) => each.substr(at, 20)))}`,
      );
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
