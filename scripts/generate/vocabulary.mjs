import { writeFileSync } from "node:fs";
import { TERMS } from "../../ts/notation/vocabulary.js";

const first = (patterns) => (patterns?.[0] ? `\`${patterns[0].replace(/[XY]/g, "「$&」")}\`` : "");
const pair = (open, close) => (open ? `${first(open)} … ${first(close)}` : "");

const rows = TERMS.map(({ meaning, gloss, forms }) => {
  const single = [forms.forward, forms.line, forms.point].map(first).filter(Boolean).join(", ");
  const cells = [
    single,
    pair(forms.open, forms.close),
    pair(forms["block-open"], forms["block-close"]),
  ];
  return `| \`${meaning.type}\` | ${gloss} | ${cells.join(" | ")} |`;
});

writeFileSync(
  "docs/vocabulary.md",
  `# Vocabulary

What may stand between \`［＃\` and \`］\`, in the guide's spelling. X is a target, Y a reading, N an amount and A a gaiji's address.
This page is generated from [vocabulary.js](../../ts/notation/vocabulary.js), which also lists the other spellings that are read.

| node | meaning | single annotation | range | block |
|---|---|---|---|---|
${rows.join("\n")}
`,
);
