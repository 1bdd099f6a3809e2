import { NEW_FORMS, OLD_FORMS } from "../../../notation/kanji-forms.ts";
import { words } from "../../../report/words.ts";
import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

const FOREIGN = {
  old: pattern`[${[...OLD_FORMS.keys()].join("")}]`,
  new: pattern`[${[...NEW_FORMS.keys()].join("")}]`,
};

export const mixedForms: Rule = {
  code: "mixed-forms",
  set: "transcriber",
  ...words(
    "{subject} does not match the work's kanji forms (old or new)",
    "{subject} は作品の字体と合いません",
  ),
  hint: words("Check whether the book has {better}.", "底本が {better} でないか確かめてください。"),
  why: words(
    "New forms slip into a work in old ones, and the other way round. It needs --orthography.",
    "旧字の作品には新字が、新字の作品には旧字が紛れ込みます。--orthography の指定が必要です。",
  ),
  wrong: "　國語の学校。",
  right: "　國語の學校。",
  prose(prose, { orthography }) {
    if (!orthography) return [];
    const others = orthography === "old" ? OLD_FORMS : NEW_FORMS;
    return prose.find(FOREIGN[orthography], (kanji) => others.get(kanji));
  },
};
