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

const ENGLISH = {
  language: "en",
  file: "docs/rules.md",
  columns: ["rule", "why it matters", "wrong", "right"],
  start: `# Rules

[日本語](ja/rules.md)

This page lists everything that \`check\` can find. Each finding names its rule, such as \`odd-leaders\`, and you can look that name up here or with \`explain\`:

\`\`\`sh
aozora-ts check chapters --rules novel
aozora-ts explain odd-leaders
\`\`\`

The rules come in sets. \`--rules\` takes the names of sets and of single rules, and \`no-\` before a name turns it off, as in \`--rules novel,no-paragraph-indent\`. [Proofreading](proofreading.md) explains how to keep that choice in \`aozora.toml\`.

A rule marked ✎ is one that \`check --fix\` corrects for you, [where the fix is certain](#where-a-fix-is-certain). In the examples, ␍ stands for the carriage return of a CRLF line ending.`,
  sets: {
    notation: "These rules find mistakes in ruby and annotations. They are on by default.",
    transcriber:
      "These rules are for people who type or proofread a work for Aozora Bunko, and follow its work manual. Turn them on with `--rules transcriber`.",
    novel:
      "These rules check the conventions that editors and contests expect of a novel's manuscript. Turn them on with `--rules novel`.",
    typos:
      "These rules point out likely typos. They guess, so read each finding before you change the text. Turn them on with `--rules typos`.",
    library:
      "These rules compare your text with a [corpus](corpus.md) that you have built. They are on when you name that corpus with `--library`.",
  },
  end: `## Where a fix is certain

\`--fix\` changes the text only where the change cannot alter its meaning. Any other finding is still reported, and an editor offers its fix for you to accept. URLs, paths, code and front matter are never changed, in plain text or in Markdown. If one fix reveals another, that is made too, so one run is enough.

- \`stop-before-bracket\` removes the 。 at the end of speech in 「」, unless the speech is part of another sentence. It does not change 『また明日。』, which may be a title. It also keeps a 。 after what looks like a name (katakana followed by one or two kanji), and it never removes a 、.
- \`space-after-mark\` adds the space after a sentence that ends in hiragana. It does not add one in a heading, or in brackets other than those of speech. It also skips a mark that follows a noun ending in ん, and a mark that comes before katakana or before what may be a particle. A title with ！ or ？ in the middle of a sentence looks like two sentences unless it is in brackets, so check such titles afterwards.
- \`half-width-kana\` does not change emoticons such as (ﾟДﾟ), or a single letter that stands alone.
- \`legend\` removes only the library's standard entries and their examples. It keeps remarks, and entries in the transcriber's own words.
- \`file-format\` changes every line ending to CRLF. It never changes the encoding.

This page is generated from [the rules' source](../ts/proof/rules) by \`scripts/generate/rules.mjs\`.`,
};

const JAPANESE = {
  language: "ja",
  file: "docs/ja/rules.md",
  columns: ["規則", "理由", "誤", "正"],
  start: `<!-- biome-ignore-all format: generated -->

# 規則の一覧

\`check\` の指摘には、\`odd-leaders\` のような規則の名前が付いています。指摘の理由と直し方は、その名前をこのページで探すか、\`explain\` に指定すると分かります。

\`\`\`sh
aozora-ts check 原稿 --rules novel
aozora-ts explain odd-leaders
\`\`\`

規則は、用途ごとの規則セットにまとまっています。\`--rules\` には、規則セットの名前も、個々の規則の名前も指定できます。使いたくない規則には、\`--rules novel,no-paragraph-indent\` のように \`no-\` を付けます。選んだ規則を \`aozora.toml\` に保存する方法は、[規則を選ぶ](proofreading.md#規則を選ぶ)をご覧ください。

✎ の付いた規則は、\`check --fix\` で[自動修正](#自動で修正される範囲)できます。例の中の ␍ は、改行コード CRLF の CR を表します。`,
  sets: {
    notation: "ルビや注記の書き誤りを見つけます。指定しなくても有効です。",
    transcriber:
      "青空文庫の入力や校正をする方のための規則で、作業マニュアルに沿って点検します。`--rules transcriber` で有効になります。",
    novel: "出版社や新人賞に送る小説の原稿作法を点検します。`--rules novel` で有効になります。",
    typos:
      "誤字・脱字の疑いがある箇所を指摘します。推測なので、一つずつ確かめてから直してください。`--rules typos` で有効になります。",
    library:
      "作成済みの[コーパス](corpus.md)と照らし合わせて、用例の少ない読みや語を指摘します。`--library` にコーパスを指定すると有効になります。",
  },
  end: `## 自動で修正される範囲

\`--fix\` が書き換えるのは、意味が変わらないと判断できる箇所だけです。それ以外は指摘として残り、エディターでは修正の候補が表示されます。URL、パス、コード、フロントマターは書き換えません。修正によって新しく見つかった箇所も続けて修正されるので、実行は一度で済みます。

- \`stop-before-bracket\` は、「」で囲んだ会話文の末尾の句点を削除します。文の途中に引用された会話、題名かもしれない『また明日。』、名前らしい語（カタカナに漢字が 1、2 字続くもの）の後の句点は、そのまま残します。読点も削除しません。
- \`space-after-mark\` は、ひらがなで終わる文の「！」「？」の後に空白を入れます。見出し、会話以外の括弧の中、「ん」で終わる名詞の後、カタカナや助詞らしい語の前には入れません。文中に「！」や「？」を含む題名を括弧なしで書くと、二つの文と区別できないので、修正後に確かめてください。
- \`half-width-kana\` は、(ﾟДﾟ) のような顔文字と、1 字だけの半角カナを残します。
- \`legend\` が削除するのは、青空文庫の定型の説明とその例だけです。補足や、入力者が独自に書いた説明は残します。
- \`file-format\` は、すべての改行を CRLF にします。文字コードは変えません。

このページは、[規則のソースコード](../../ts/proof/rules)から \`scripts/generate/rules.mjs\` で生成しています。`,
};

const row = ({ code, why, safe, wrong, right }, language) =>
  `| \`${code}\`${safe ? " ✎" : ""} | ${why[language]} | ${example(wrong, right)} | ${example(right, wrong)} |`;

const section = (name, { language, columns, sets }) => `## ${name}

${sets[name]}

| ${columns.join(" | ")} |
|---|---|---|---|
${EXPLAINED.filter(({ set }) => set === name)
  .map((rule) => row(rule, language))
  .join("\n")}`;

for (const page of [ENGLISH, JAPANESE]) {
  const sections = RULE_SETS.map((name) => section(name, page));
  writeFileSync(page.file, `${[page.start, ...sections, page.end].join("\n\n")}\n`);
}
