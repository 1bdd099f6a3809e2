import { words } from "../../../report/words.ts";
import { type Rule, replacing } from "../rule.ts";

function parted(base: string, reading: string): string | undefined {
  if (base.length > 12 || reading.length > 30 || !/^[一-鿿々ぁ-ゖ]+$/.test(base)) return undefined;
  const runs = base.match(/[一-鿿々]+|[ぁ-ゖ]+/g) ?? [];
  const isKana = (run: string): boolean => run < "一" && run[0] !== "々";
  const found =
    runs.length > 1 &&
    new RegExp(`^${runs.map((run) => (isKana(run) ? `(${run})` : "(.+?)")).join("")}$`).exec(
      reading,
    );
  return found
    ? runs.map((run, at) => (isKana(run) ? run : `${run}《${found[at + 1]}》`)).join("")
    : undefined;
}

export const joinedRuby: Rule = {
  code: "joined-ruby",
  set: "transcriber",
  ...words(
    "The ruby of {subject} also covers kana, which need no reading",
    "{subject} のルビが仮名の部分にもかかっています",
  ),
  hint: words("Write {better}.", "{better} と分けてください。"),
  why: words(
    "Ruby goes on the kanji, and not on the particles and okurigana between or after them.",
    "ルビは漢字に付け、間の助詞や送り仮名には付けません。",
  ),
  wrong: "　｜火の見《ひのみ》に登る。",
  right: "　火《ひ》の見《み》に登る。",
  prose: ({ rubies, line }) =>
    rubies.flatMap(({ node: { start, end }, base, reading }) => {
      const better =
        line.source[start] === "｜" && end - start === base.length + reading.length + 3
          ? parted(base, reading)
          : undefined;
      if (!better) return [];
      const bar =
        /[一-鿿々]/.test(better[0]) && /[一-鿿々］]/.test(line.source[start - 1] ?? "") ? "｜" : "";
      return [replacing({ start, end }, base, better, bar + better)];
    }),
};
