import type { Engine } from "../syntax/engine.ts";
import type { Client } from "./client.ts";
import type { Ask } from "./client-host.ts";
import type { Documents } from "./documents.ts";
import type { Host } from "./host.ts";
import type { SettingsStore } from "./settings.ts";

/** What the server has from `initialize` on. */
export interface Session {
  engine: Engine;
  client: Client;
  ask: Ask;
  host: Host;
  settings: SettingsStore;
  documents: Documents;
}
