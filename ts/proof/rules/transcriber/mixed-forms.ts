import { NEW_FORMS, OLD_FORMS } from "../../../notation/kanji-forms.ts";
import type { Rule } from "../rule.ts";
import { pattern } from "../scripts.ts";

const FOREIGN = {
  old: pattern`[${[...OLD_FORMS.keys()].join("")}]`,
  new: pattern`[${[...NEW_FORMS.keys()].join("")}]`,
};

export const mixedForms: Rule = {
  code: "mixed-forms",
  set: "transcriber",
  en: {
    message: "{} is not of the work's orthography",
    hint: "Check whether the book has {+}.",
    why: "New forms slip into a work in old ones, and the other way round. It needs --orthography.",
  },
  ja: {
    message: "{} は作品の字体と合いません",
    hint: "底本が {+} でないか確かめてください。",
    why: "旧字の作品には新字が、新字の作品には旧字が紛れ込みます。--orthography の指定が必要です。",
  },
  wrong: "　國語の学校。",
  right: "　國語の學校。",
  prose(prose, { orthography }) {
    if (!orthography) return [];
    const others = orthography === "old" ? OLD_FORMS : NEW_FORMS;
    return prose.find(FOREIGN[orthography], (kanji) => others.get(kanji));
  },
};
