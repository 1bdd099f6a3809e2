import { fileURLToPath } from "node:url";
import { reasonOf } from "../files/errors.ts";
import { type Settings, settingsFor } from "../files/settings.ts";
import { DIALECTS } from "../reader/source-line.ts";

/** What the client says for all its documents. */
export function clientSettings(given: unknown): Settings {
  const dialect = DIALECTS.find((name) => name === (given as Settings | undefined)?.dialect);
  return dialect ? { dialect } : {};
}

/** A folder's aozora.toml is more particular than the editor's settings, so it wins. */
export function settingsOf(uri: string, client: Settings): { settings: Settings; fault?: string } {
  let path: string;
  try {
    path = fileURLToPath(uri);
  } catch {
    return { settings: client };
  }
  try {
    return { settings: { ...client, ...settingsFor(path) } };
  } catch (error) {
    return { settings: client, fault: reasonOf(error) };
  }
}
