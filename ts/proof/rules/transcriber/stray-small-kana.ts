import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

const STRAY = pattern`(?=[ゃゅょャュョっッ])(?:(?<![きしちにひみりぎじぢびぴてでふいゐうくぐえせぜゝゞキシチニヒミリギジヂビピ一-鿿〵ー…ゃぃっれねす])[ゃゅょ]|(?<=^|[、。アカサタナハマラワガザダバパのをはが])[ャュョ]|(?<=^|[。を])[っッ](?![てとたか、。！」]))`;

export const straySmallKana: Rule = {
  code: "stray-small-kana",
  set: "transcriber",
  inReadings: /[^きしちにひみりぎじぢびぴ][ゃゅょ]|^[っッ]|[ャュョ]/,
  en: {
    message: "A small {} cannot follow what stands before it",
    hint: "Did you mean {+}?",
    why: "Scanners take full-sized kana for small ones.",
  },
  ja: {
    message: "小書きの {} がこの位置に来ることはありません",
    hint: "{+} の誤りではありませんか。",
    why: "OCR は並字を小書きの字と読み違えます。",
  },
  wrong: "　そのょうな話。",
  right: "　そのような話。",
  prose: (prose) =>
    prose.find(STRAY, (small, at) =>
      at === 0 && prose.text.length < 3 ? null : String.fromCharCode(small.charCodeAt(0) + 1),
    ),
};
