import { fileURLToPath } from "node:url";
import { proofingOf } from "../corpus/proofing.ts";
import { messageOf } from "../files/errors.ts";
import { type Settings, settingsFor } from "../files/settings.ts";
import { compileRule } from "../proof/project-rules.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { isRuleName } from "../proof/rules/catalog.ts";
import { DIALECTS } from "../reader/source-line.ts";
import type { Message } from "../report/words.ts";
import type { Engine } from "../syntax/engine.ts";

/** What the client says for all its documents. */
export function clientSettings(given: unknown): Settings {
  const { dialect, rules } = (given ?? {}) as Record<string, unknown>;
  const known = DIALECTS.find((name) => name === dialect);
  return {
    ...(known && { dialect: known }),
    ...(Array.isArray(rules) && { rules: rules.map(String).filter((name) => isRuleName(name)) }),
  };
}

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** A folder's aozora.toml is more particular than the editor's settings, so it wins. */
export function settingsOf(
  uri: string,
  client: Settings,
  engine: Engine,
): { settings: Settings; proofing: Proofing; fault?: Message } {
  const path = pathOf(uri);
  let settings = client;
  try {
    settings = { ...client, ...(path && settingsFor(path)) };
    for (const rule of settings.queries ?? []) compileRule(engine, rule);
    return { settings, proofing: proofingOf(settings) };
  } catch (error) {
    const proofing = proofingOf({ ...settings, library: undefined, queries: undefined });
    return { settings, proofing, fault: messageOf(error) };
  }
}
