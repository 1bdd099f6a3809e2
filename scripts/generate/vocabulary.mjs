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

Use this page to look up an annotation. Each entry goes between \`［＃\` and \`］\`. For example, the entry \`「X」に傍点\` means that you can write \`青い空［＃「空」に傍点］\` to put emphasis dots on 空.

In the tables, X is the text that the annotation applies to, Y is a reading or a note, N is a number, and A is a gaiji's JIS position or code point. The first column gives the type of the [node](nodes.md) in the syntax tree. A range is a pair of annotations within a line, and a block is a pair around whole lines. [Notation](notation.md#forms-of-annotation) explains these forms.

The entries are spelled as in Aozora Bunko's official guide. Some other spellings are accepted too. They are listed in [vocabulary.js](../ts/notation/vocabulary.js), from which this page is generated.

${table(TERMS.filter(({ outside }) => !outside))}

## Outside the guide

The following annotations come from the e-book converters narou.rb and AozoraEpub3. You can use them in your own manuscripts, but Aozora Bunko does not accept them in its works. The same is true of an image that is given only by its path, as in \`［＃（img/a.jpg）］\`.

${table(TERMS.filter(({ outside }) => outside))}
`,
);
