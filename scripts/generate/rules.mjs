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

writeFileSync(
  "docs/rules.md",
  `# Rules

What [\`check\`](proofreading.md) finds, by set. ✎ marks a rule that \`--fix\` mends [where the fix is certain](proofreading.md#output-and-fixes). This page is generated from [the rules](../ts/proof/rules), as \`aozora-ts explain CODE\` is.

${RULE_SETS.map(section).join("\n")}`,
);
