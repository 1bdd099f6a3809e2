import { keepDraft, readDraft } from "../draft.ts";
import type { Desk, Host, Settings } from "./desk.ts";

/** Also takes the files that are dropped on the page, and Ctrl+S. */
export async function mountManuscript(host: Host): Promise<Desk> {
  let settings: Settings = { dialect: "aozora", vertical: false, rules: [] };
  host.show({ id: "1", name: "", format: "aozora", text: readDraft() ?? host.sample }, settings);
  return {
    edited: () => keepDraft(host.text()),
    settings: () => settings,
    changeSettings(change) {
      settings = { ...settings, ...change };
    },
    pictureUrl: () => undefined,
  };
}
