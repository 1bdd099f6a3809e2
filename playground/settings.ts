// The switches for a draft's settings.

import { RULE_SETS } from "../ts/proof/rules/rule.ts";
import type { Settings } from "./manuscript/desk.ts";
import { element } from "./page.ts";

/** The library's rules need a corpus, which a page does not have. */
const SETS = RULE_SETS.filter((set) => set !== "library");

const box = (id: string): HTMLInputElement => element<HTMLInputElement>(id);
const isAbout = (set: string, name: string): boolean => name === set || name === `no-${set}`;

export function showSettings({ dialect, vertical, rules }: Settings): void {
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
  for (const set of SETS) {
    const field = box(`rules-${set}`);
    field.onchange = () => {
      const others = current().rules.filter((name) => !isAbout(set, name));
      change({ rules: [...others, field.checked ? set : `no-${set}`] });
    };
  }
}
