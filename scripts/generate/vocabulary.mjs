import { writeFileSync } from "node:fs";
import { TERMS } from "../../ts/notation/vocabulary.js";

const first = (patterns) => (patterns?.[0] ? `\`${patterns[0].replace(/[XY]/g, "「$&」")}\`` : "");
const pair = (open, close) => (open ? `${first(open)} … ${first(close)}` : "");

const row = ({ meaning, gloss, forms }) => {
  const single = [forms.forward, forms.line, forms.point].map(first).filter(Boolean).join(", ");
  const cells = [
    single,
    pair(forms.open, forms.close),
    pair(forms["block-open"], forms["block-close"]),
  ];
  return `| \`${meaning.type}\` | ${gloss} | ${cells.join(" | ")} |`;
};

const table = (terms) => `| node | meaning | single annotation | range | block |
|---|---|---|---|---|
${terms.map(row).join("\n")}`;

writeFileSync(
  "docs/vocabulary.md",
  `# Vocabulary

What may stand between \`［＃\` and \`］\`, in the guide's spelling. X is a target, Y a reading, N an amount and A a gaiji's address.
This page is generated from [vocabulary.js](../ts/notation/vocabulary.js), which also lists the other spellings that are read.

${table(TERMS.filter(({ outside }) => !outside))}

## Outside the guide

The e-book converters narou.rb and AozoraEpub3 have these, and the library does not take them. So it is with an image given by its path alone, \`［＃（img/a.jpg）］\`.

${table(TERMS.filter(({ outside }) => outside))}
`,
);
