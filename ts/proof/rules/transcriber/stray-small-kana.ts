import { words } from "../../../report/words.ts";
import { DID_YOU_MEAN, type Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

const STRAY = pattern`(?=[ゃゅょャュョっッ])(?:(?<![きしちにひみりぎじぢびぴてでふいゐうくぐえせぜゝゞキシチニヒミリギジヂビピ一-鿿〵ー…ゃぃっれねす])[ゃゅょ]|(?<=^|[、。アカサタナハマラワガザダバパのをはが])[ャュョ]|(?<=^|[。を])[っッ](?![てとたか、。！」]))`;

export const straySmallKana: Rule = {
  code: "stray-small-kana",
  set: "transcriber",
  inReadings: /[^きしちにひみりぎじぢびぴ][ゃゅょ]|^[っッ]|[ャュョ]/,
  ...words(
    "A small {subject} cannot follow the character before it",
    "小書きの {subject} がこの位置に来ることはありません",
  ),
  hint: DID_YOU_MEAN,
  why: words(
    "Scanners take full-sized kana for small ones.",
    "OCR は並字を小書きの字と読み違えます。",
  ),
  wrong: "　そのょうな話。",
  right: "　そのような話。",
  prose: (prose) =>
    prose.find(STRAY, (small, at) =>
      at === 0 && prose.text.length < 3 ? null : String.fromCharCode(small.charCodeAt(0) + 1),
    ),
};
