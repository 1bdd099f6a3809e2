// The library's form of a legend: an entry for each kind of notation, with its first use as the example.

import type { SourceLine } from "../../../reader/source-line.ts";
import { ANNOTATION_TYPES } from "../../../syntax/nodes.ts";
import type { Mark } from "../rule.ts";

/** By the sign that each starts with. */
export const ENTRIES: [sign: string, text: string][] = [
  ["《》", "《》：ルビ"],
  ["｜", "｜：ルビの付く文字列の始まりを特定する記号"],
  ["［＃］", "［＃］：入力者注　主に外字の説明や、傍点の位置の指定"],
  ["／＼", "／＼：二倍の踊り字（「く」を縦に長くしたような形の繰り返し記号）"],
  ["〔〕", "〔〕：アクセント分解された欧文をかこむ"],
];

export const TITLE = "【テキスト中に現れる記号について】";
const OLDER_BAR = "｜：ルビの付いていない漢字とルビの付く漢字の境の記号";
const RULE = "-".repeat(55);
const ADDRESSES = "　　　（数字は、JIS X 0213の面区点番号またはUnicode、底本のページと行数）";
const VOICED = "＊濁点付きの二倍の踊り字は「／″＼」";

const ANNOTATIONS = new Set<string>(ANNOTATION_TYPES);

/** The first use of each kind in a line, with as much before it as makes an example. */
export function usesIn(line: SourceLine, isAccented: boolean): Mark[] {
  const uses = new Map<string, Mark>();
  const use = (group: string, node: number, lead?: RegExp): void => {
    if (uses.has(group)) return;
    const { start, end } = line.range(node);
    const before = lead?.exec(line.source.slice(Math.max(0, start - 4), start))?.[0].length ?? 0;
    uses.set(group, { group, variant: "", start: start - before, end });
  };
  for (let node = line.firstChild(); node; node = line.nextWithin(node)) {
    const type = line.type(node);
    if (type === "ruby") {
      use("《》", node);
      if (line.source[line.start(node)] === "｜") use("｜", node, /[一-鿿々]+$/);
    } else if (type === "gaiji" || ANNOTATIONS.has(type)) {
      use("［＃］", node);
      if (type === "gaiji") use("※", node);
    } else if (type === "kunojiten") {
      use("／＼", node, /[ぁ-ヿ一-鿿]{1,2}$/);
      if (line.text(node).length > 2) use("／″＼", node);
    } else if (type === "accent" && isAccented) use("〔〕", node);
  }
  return [...uses.values()];
}

/** What stays of an entry whose sign is not used: whatever is not in the library's set words. */
export function remarksIn(entry: string[]): string[] {
  const [first, ...rest] = entry.map((line) => line.trim());
  if (first !== OLDER_BAR && !ENTRIES.some(([, text]) => text.startsWith(first))) return entry;
  const isSet = (line: string): boolean =>
    line === VOICED ||
    /^（数字は、(?:JIS X 0213の面区点番号|または|Unicode|底本のページと行数|、)+）$/.test(line) ||
    /^（例）[^\s。]*$/.test(line);
  return entry.slice(1).filter((_, at) => !isSet(rest[at]));
}

/** `example` gives the first use of a kind, if it has one. `kept` are entries that stay as they are. */
export function legendLines(
  example: (kind: string) => string | undefined,
  kept: string[][],
): string[] {
  const entries = ENTRIES.flatMap(([sign, text]) => {
    const known = kept.filter(([first]) => first.startsWith(sign));
    if (known.length > 0) return known.flatMap((lines) => ["", ...lines]);
    const gaiji = sign === "［＃］" ? example("※") : undefined;
    const own = gaiji ?? example(sign);
    if (own === undefined) return [];
    return [
      "",
      text,
      ...(gaiji ? [ADDRESSES] : []),
      `（例）${own}`,
      ...(sign === "／＼" && example("／″＼") ? [VOICED] : []),
    ];
  });
  const others = kept.filter(([first]) => !ENTRIES.some(([sign]) => first.startsWith(sign)));
  entries.push(...others.flatMap((lines) => ["", ...lines]));
  return entries.length > 0 ? [RULE, TITLE, ...entries, RULE] : [];
}
