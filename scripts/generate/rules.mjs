import { writeFileSync } from "node:fs";
import { importTypeScript } from "../build/import-typescript.mjs";

const { EXPLAINED, RULE_SETS } = await importTypeScript(
  "ts/proof/rules/catalog.ts",
  "ts/proof/rules/rule.ts",
);

/** Of a whole work, only the lines in which the two examples differ. */
function example(text, other) {
  const lines = text.split("\n");
  const own =
    lines.length > 3
      ? lines.filter((line) => line.length < 50 && !other.split("\n").includes(line))
      : lines;
  return own
    .filter(Boolean)
    .map((line) => `\`${line.replace("\r", "␍").replaceAll("|", "\\|")}\``)
    .join("<br>");
}

const row = ({ code, why, safe, wrong, right }) =>
  `| \`${code}\`${safe ? " ✎" : ""} | ${why.en} | ${example(wrong, right)} | ${example(right, wrong)} |`;

const section = (name) => `## ${name}

| rule | why | wrong | right |
|---|---|---|---|
${EXPLAINED.filter(({ set }) => set === name)
  .map(row)
  .join("\n")}
`;

const CERTAIN = `## Where a fix is certain

\`--fix\` leaves URLs, paths, code and front matter alone, in plain text as in Markdown. It also makes the fixes that others bring to light, so one run is enough. Where a fix is not certain, the finding stays and an editor offers it.

- \`stop-before-bracket\` removes the 。 of speech in 「」 that is not part of another sentence. It leaves 『また明日。』, which may be a title, a stop after what looks like a name (katakana and then a kanji or two), and a 、.
- \`space-after-mark\` adds the space after a sentence that ends in hiragana. It leaves headings, words in brackets other than speech, a mark after a noun in ん, and a mark before katakana or before what may be a particle. A title with no brackets in the middle of a sentence cannot be told from two sentences.
- \`half-width-kana\` leaves faces such as (ﾟДﾟ), and a letter that stands by itself.
- \`legend\` removes only the library's set words and their examples. A remark stays, and so does an entry in the transcriber's own words.
- \`file-format\` changes the end of every line, and never the encoding.
`;

writeFileSync(
  "docs/rules.md",
  `# Rules

What [\`check\`](proofreading.md) finds, by set. ✎ marks a rule that \`--fix\` mends [where the fix is certain](#where-a-fix-is-certain). This page is generated from [the rules](../ts/proof/rules), as \`aozora-ts explain CODE\` is.

${RULE_SETS.map(section).join("\n")}
${CERTAIN}`,
);
