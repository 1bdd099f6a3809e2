// The switches for a draft's settings.

import type { ParamsOf } from "../ts/lsp/protocol.ts";
import { RULE_SETS } from "../ts/proof/rules/rule.ts";
import { message } from "../ts/report/words.ts";
import type { Settings } from "./manuscript/desk.ts";
import { element, shown, tag } from "./page.ts";

/** The library's rules need a corpus, which a page does not have. */
const SETS = RULE_SETS.filter((set) => set !== "library");

/** The editor holds no line ends or encoding. Those are chosen when a file is saved. */
const NO_FILE = "no-file-format";

/** Null unsets what a quick fix has set for another draft. */
export const forServer = (settings: Settings): object => ({
  header: null,
  orthography: null,
  ...settings,
  allow: settings.allow ?? null,
  rules: [...settings.rules, NO_FILE],
});

export const fromServer = ({
  key,
  value,
}: ParamsOf<"aozora/changeSetting">): Partial<Settings> => ({
  [key]: key === "rules" && Array.isArray(value) ? value.filter((name) => name !== NO_FILE) : value,
});

const box = (id: string): HTMLInputElement => element<HTMLInputElement>(id);
const isAbout = (set: string, name: string): boolean => name === set || name === `no-${set}`;

/** A quick fix turns a single rule off, and this brings it back. */
function restoreButton(name: string): HTMLElement {
  const label = message("Turn {rule} on again", "規則 {rule} を有効に戻す", {
    rule: name.slice(3),
  });
  return tag("button", { type: "button", value: name }, shown(label));
}

function disallowButton(text: string): HTMLElement {
  const label = message("Check 「{text}」 again", "「{text}」を再びチェックする", { text });
  return tag("button", { type: "button", name: "allow", value: text }, shown(label));
}

export function showSettings({ dialect, vertical, rules, allow = [] }: Settings): void {
  const silenced = rules.filter(
    (name) => name.startsWith("no-") && !RULE_SETS.some((set) => isAbout(set, name)),
  );
  element("silenced").replaceChildren(...silenced.map(restoreButton), ...allow.map(disallowButton));
  box("web").checked = dialect === "web";
  box("vertical").checked = vertical;
  for (const set of SETS) {
    const word = rules.findLast((name) => isAbout(set, name));
    box(`rules-${set}`).checked = word ? word === set : set === "notation";
  }
}

export function onSwitch(current: () => Settings, change: (to: Partial<Settings>) => void): void {
  box("web").onchange = () => change({ dialect: box("web").checked ? "web" : "aozora" });
  box("vertical").onchange = () => change({ vertical: box("vertical").checked });
  element("silenced").onclick = ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    const key = target.name === "allow" ? "allow" : "rules";
    change({ [key]: current()[key]?.filter((each) => each !== target.value) });
  };
  for (const set of SETS) {
    const field = box(`rules-${set}`);
    field.onchange = () => {
      const others = current().rules.filter((name) => !isAbout(set, name));
      change({ rules: [...others, field.checked ? set : `no-${set}`] });
    };
  }
}
