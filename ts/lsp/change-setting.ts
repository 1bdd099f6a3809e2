// Carries out a quick fix that changes a setting.

import type { Command } from "vscode-languageserver";
import type { SettingChange, SettingFix } from "../assist/setting-fixes.ts";
import { textOf } from "../encoding/input.ts";
import { SETTINGS_FILE } from "../files/parse-settings.ts";
import { withSetting } from "../manuscript/edit-settings.ts";
import { filled, say, words } from "../report/words.ts";
import type { Session } from "./session.ts";
import { isClientSetting } from "./settings.ts";
import { isWithin, parentOf } from "./uris.ts";

/** Its arguments are the document's URI and the change. */
export const APPLY_SETTING = "aozora.applySetting";

// biome-ignore format: a table
const TITLES = {
  file: words("{title} (in aozora.toml)", "{title}（aozora.toml を変更）"),
  "new file": words("{title} (in a new aozora.toml)", "{title}（aozora.toml を作成）"),
  client: words("{title} (in the settings)", "{title}（設定を変更）"),
  session: words("{title} (until the editor is closed)", "{title}（エディターを閉じるまで）"),
};

type Target = { kind: "file" | "new file"; folder: string } | { kind: "client" | "session" };

/** Where a change lasts. An editor whose settings we cannot change gets an aozora.toml. */
function targetOf({ client, documents }: Session, uri: string, { key }: SettingChange): Target {
  const home = documents.holding(uri)?.folder;
  if (home) return { kind: "file", folder: home };
  if (client.changesSettings && isClientSetting(key)) return { kind: "client" };
  // It would claim every text below it, which is too much for a folder outside the workspace.
  const root = client.roots.findLast((each) => isWithin(each, uri));
  const folder = root && parentOf(uri);
  return folder ? { kind: "new file", folder } : { kind: "session" };
}

export function settingCommand(session: Session, uri: string, fix: SettingFix): Command {
  const form = TITLES[targetOf(session, uri, fix.change).kind];
  const title = say(filled(form, { title: fix.title }), session.client.locale);
  return { title, command: APPLY_SETTING, arguments: [uri, fix.change] };
}

/** The file's list replaces the client's, so a list that the file lacks starts with the client's entries. */
function changesFor(session: Session, uri: string, change: SettingChange): SettingChange[] {
  const { key } = change;
  const inherited = isClientSetting(key) && session.settings.client[key];
  const holds = isClientSetting(key) && session.documents.holding(uri)?.settings[key];
  return "add" in change && Array.isArray(inherited) && holds === inherited
    ? [...inherited.map((add) => ({ key, add })), change]
    : [change];
}

async function changeFile({ host }: Session, uri: string, changes: SettingChange[]): Promise<void> {
  const bytes = (await host.stat(uri)) ? await host.read(uri) : new Uint8Array();
  const mark = bytes[0] === 0xef && bytes[1] === 0xbb ? "\uFEFF" : "";
  const text = changes.reduce(withSetting, textOf(bytes));
  await host.write(uri, new TextEncoder().encode(mark + text));
}

export async function changeSetting(
  session: Session,
  uri: string,
  change: SettingChange,
): Promise<void> {
  const target = targetOf(session, uri, change);
  if ("folder" in target)
    return changeFile(session, target.folder + SETTINGS_FILE, changesFor(session, uri, change));
  const { key } = change;
  if (!isClientSetting(key)) return;
  const old = session.settings.client[key];
  const value = "add" in change ? [...(Array.isArray(old) ? old : []), change.add] : change.value;
  session.settings.takeFromClient({ [key]: value });
  if (target.kind === "client") await session.ask("aozora/changeSetting", { uri, key, value });
}
