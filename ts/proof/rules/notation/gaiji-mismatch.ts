import { addressOf } from "../../../notation/gaiji.ts";
import { describedCharacter } from "../../../notation/gaiji-descriptions.ts";
import { descriptionOf, locateGaiji } from "../../../reader/annotation.ts";
import type { Slip } from "../prose.ts";
import type { Rule } from "../rule.ts";

export const gaijiMismatch: Rule = {
  code: "gaiji-mismatch",
  set: "notation",
  en: {
    message: "The address is that of {}, and the description that of another character",
    hint: "The description is that of {+}.",
    why: "The page shows the character at the address, so a wrong digit prints a wrong character.",
  },
  ja: {
    message: "面区点番号は {} のものですが、字体の説明は別の字です",
    hint: "この説明の字は {+} です。",
    why: "表示されるのは番号の字なので、数字を誤ると別の字になります。",
  },
  wrong: "※［＃「てへん＋劣」、第3水準1-85-77］",
  right: "※［＃「てへん＋劣」、第3水準1-84-77］",
  source: (line) =>
    line.ofType("gaiji").flatMap((node): Slip[] => {
      const { value } = locateGaiji(line, node);
      const meant = value && describedCharacter(descriptionOf(line, node));
      if (!meant || meant.normalize("NFKC") === value.normalize("NFKC")) return [];
      const [address, text] = [line.range(line.child(node, "address") as number), addressOf(meant)];
      return [
        {
          ...line.range(node),
          subject: value,
          better: `${meant} (${text})`,
          edits: [{ ...address, text }],
        },
      ];
    }),
};
