import { reporter } from "../report/report.ts";
import { words } from "../report/words.ts";

// biome-ignore format: a table
export const rewriteReport = reporter("warning", {
  "overlapping-match": { ...words("a match overlaps another, and is not rewritten", "ほかの一致と重なる箇所は置換しません"),
    why: words("Of matches that overlap, only the first or the outer one is rewritten. Run the rewrite again for the rest.", "一致が重なるときは、最初のものか外側のものだけを置換します。残りは、もう一度実行すると置換できます。") },
  "match-in-markup": { ...words("a match is not rewritten, because Markdown's markup would change", "Markdown の記号などが変わってしまう箇所は置換しません"),
    why: words("A rewrite changes only prose, and never code, addresses, tags or the marks of Markdown. Change this place by hand.", "置換するのは本文だけで、コード、URL、タグ、Markdown の記号は変更しません。この箇所は手で直してください。") },
  "rewrite-mistake": { ...words("the rewrite brings in a mistake: {code}", "置換すると記法の誤り（{code}）が生じます"),
    why: words("After the rewrite, the line has a mistake that it did not have before. Check the template.", "置換後の行に、元はなかった記法の誤りがあります。--rewrite のテンプレートを確認してください。") },
});
