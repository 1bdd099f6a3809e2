import { writeFileSync } from "node:fs";
import { importTypeScript } from "../build/import-typescript.mjs";

const { CAPTURES, RUBY_BRACKETS } = await importTypeScript("ts/assist/captures.ts");
const nodes = (types) =>
  types.length === 1 ? `(${types[0]})` : `[${types.map((type) => `(${type})`).join(" ")}]`;
const patterns = CAPTURES.filter(([name]) => name !== "error").map(
  ([name, types]) => `${nodes(types)} @${name}`,
);
const [, slips] = CAPTURES.find(([name]) => name === "error");
writeFileSync(
  "queries/highlights.scm",
  `; Generated from ts/assist/captures.ts.

${patterns.join("\n")}

(ruby ["｜" "《" "》"] @${RUBY_BRACKETS})

${nodes(slips)} @error

; A legend or colophon talks about notation, so a lone bracket there is no slip.
(legend (line ${nodes(slips)} @markup.raw.block))
(colophon (line ${nodes(slips)} @markup.raw.block))
`,
);
