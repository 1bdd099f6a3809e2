// The settings that hold for a file: the client's, and over them those of the nearest aozora.toml.

import { textOf } from "../encoding/input.ts";
import { messageOf } from "../files/errors.ts";
import {
  faultAt,
  filesNamedIn,
  parseSettings,
  SETTINGS_FILE,
  type Settings,
} from "../files/parse-settings.ts";
import { isAllowList } from "../proof/allow.ts";
import { compileRule } from "../proof/project-rules.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { isRuleName } from "../proof/rules/catalog.ts";
import { ORTHOGRAPHIES } from "../proof/rules/rule.ts";
import { DIALECTS } from "../reader/source-line.ts";
import type { Message } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";
import { type Host, stampOf } from "./host.ts";
import type { ClientSettings, ShownSettings } from "./protocol.ts";
import { parentOf } from "./uris.ts";

const yesOrNo = (value: unknown): boolean | undefined =>
  typeof value === "boolean" ? value : undefined;

/** Each gives nothing for a value that it does not take. */
const FROM_CLIENT: { [Key in keyof ClientSettings]-?: (value: unknown) => Settings[Key] } = {
  dialect: (value) => DIALECTS.find((name) => name === value),
  orthography: (value) => ORTHOGRAPHIES.find((name) => name === value),
  allow: (value) =>
    Array.isArray(value) ? value.filter((each) => isAllowList([each])) : undefined,
  header: yesOrNo,
  vertical: yesOrNo,
  rules: (value) =>
    Array.isArray(value) ? value.map(String).filter((name) => isRuleName(name)) : undefined,
};

export const isClientSetting = (key: string): key is keyof ClientSettings =>
  Object.hasOwn(FROM_CLIENT, key);

export const shown = ({ queries, ...settings }: Settings): ShownSettings => settings;

export interface Holding {
  settings: Settings;
  proofing: Proofing;
  /** Of the aozora.toml. */
  folder?: string;
  fault?: Message;
}

interface Read {
  settings: Settings;
  fault?: Message;
  /** The aozora.toml and the files that it names, and how they were. */
  files: string[];
  stamp: string;
}

export class SettingsStore {
  /** What the client says for all its documents. */
  client: Settings = {};
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #read = new Map<string, Read>();

  constructor(host: Host, engine: Engine) {
    this.#host = host;
    this.#engine = engine;
  }

  /** A setting that the client does not mention stays. */
  takeFromClient(given: unknown): void {
    const entries = Object.entries(given ?? {}).flatMap(([key, value]) =>
      isClientSetting(key) ? [[key, FROM_CLIENT[key](value)]] : [],
    );
    this.client = { ...this.client, ...Object.fromEntries(entries) };
  }

  /** The nearest folder with an aozora.toml, from this one up. */
  async homeOf(start: string | undefined): Promise<string | undefined> {
    for (let folder = start; folder; folder = parentOf(folder))
      if (await this.#host.stat(folder + SETTINGS_FILE)) return folder;
    return undefined;
  }

  of(uri: string): Promise<Holding> {
    return this.in(parentOf(uri));
  }

  /** A folder's aozora.toml is more particular than the editor's settings, so it wins. */
  async in(start: string | undefined): Promise<Holding> {
    const folder = await this.homeOf(start);
    const own = folder ? await this.#current(folder) : undefined;
    const settings = { ...this.client, ...own?.settings };
    const { rules, allow, orthography, vertical, queries } = settings;
    const proofing: Proofing = { rules, allow, orthography, vertical };
    if (own?.fault) return { settings, proofing, folder, fault: own.fault };
    try {
      const library =
        settings.library === undefined ? undefined : await this.#host.library(settings.library);
      return { settings, proofing: { ...proofing, queries, library }, folder };
    } catch (error) {
      return { settings, proofing, folder, fault: messageOf(error) };
    }
  }

  async #stamp(files: string[]): Promise<string> {
    return (await Promise.all(files.map((uri) => this.#host.stat(uri)))).map(stampOf).join();
  }

  async #current(folder: string): Promise<Read> {
    const known = this.#read.get(folder);
    if (known && known.stamp === (await this.#stamp(known.files))) return known;
    const read = await this.#load(folder);
    this.#read.set(folder, read);
    return read;
  }

  async #load(folder: string): Promise<Read> {
    const host = this.#host;
    const uri = folder + SETTINGS_FILE;
    const locate = (path: string): string => host.locate(folder, path);
    const read: Read = { settings: {}, files: [uri], stamp: await this.#stamp([uri]) };
    const textAt = async (file: string): Promise<string> => textOf(await host.read(file));
    try {
      const toml = await textAt(uri).catch((error) => {
        throw faultAt(host.nameOf(uri), 1, messageOf(error));
      });
      const paths = filesNamedIn(toml);
      const named = paths.map(locate);
      if (named.length > 0) read.stamp += `,${await this.#stamp(named)}`;
      read.files.push(...named);
      const texts = await Promise.allSettled(named.map(textAt));
      const text = (path: string): string => {
        const outcome = texts[paths.indexOf(path)];
        if (outcome.status === "rejected") throw outcome.reason;
        return outcome.value;
      };
      read.settings = parseSettings(toml, host.nameOf(uri), { locate, text });
      for (const rule of read.settings.queries ?? [])
        compileRule(this.#engine, { ...rule, file: host.nameOf(rule.file) });
    } catch (error) {
      read.fault = messageOf(error);
    }
    return read;
  }
}
