// biome-ignore format: a table
export const AWKWARD = {
  bars: "｜", readings: "《", annotations: "［＃", gaiji: "※［＃「", accents: "〔", "marked accents": "〔e'",
  "alternating scripts": "あ漢a", "absent targets": "字［＃「無」に傍点］", "unclosed containers": "［＃ここから太字］\n",
  "unclosed indents": "［＃ここから２字下げ］\n", "unclosed ranges": "［＃太字］字", closers: "［＃ここで字下げ終わり］",
  rubies: "字《じ》", "open rubies": "｜字《", "gaiji runs": "※［＃二の字点、1-2-22］", quotes: "」に「",
  "one target": "［＃「字」に傍点］", alignments: "字［＃地付き］", lookalikes: "[#字|", rules: "--------\n",
  headings: "字［＃「字」は同行中見出し］",
};

/** Also inside an annotation and inside a base, where other rules read them. */
export const awkwardTexts = (piece, count) => {
  const text = `字${piece.repeat(count)}`;
  return [text, `［＃「${text}」に傍点］`, `｜${text}《じ》`];
};
