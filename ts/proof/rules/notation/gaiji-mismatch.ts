import { addressOf } from "../../../notation/gaiji.ts";
import { describedCharacter } from "../../../notation/gaiji-descriptions.ts";
import { descriptionOf, locateGaiji } from "../../../reader/annotation.ts";
import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";

export const gaijiMismatch: Rule = {
  code: "gaiji-mismatch",
  set: "notation",
  ...words(
    "The address gives {subject}, but the description is of another character",
    "面区点番号は {subject} のものですが、字体の説明は別の字です",
  ),
  hint: words("The description matches {better}.", "この説明の字は {better} です。"),
  why: words(
    "The page shows the character at the address, so a wrong digit prints a wrong character.",
    "表示されるのは番号の字なので、数字を誤ると別の字になります。",
  ),
  wrong: "※［＃「てへん＋劣」、第3水準1-85-77］",
  right: "※［＃「てへん＋劣」、第3水準1-84-77］",
  source: (line) =>
    line.ofType("gaiji").flatMap((node) => {
      const { value } = locateGaiji(line, node);
      const meant = value && describedCharacter(descriptionOf(line, node));
      if (!meant || meant.normalize("NFKC") === value.normalize("NFKC")) return [];
      const [address, text] = [line.range(line.child(node, "address") as number), addressOf(meant)];
      const args = { subject: value, better: `${meant} (${text})` };
      return [{ ...line.range(node), args, edits: () => [{ ...address, text }] }];
    }),
};
