// Zed installs an extension only from within itself, and takes a grammar only from a git repository.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SETTINGS_FILE, settingsFolderOf } from "../files/settings.ts";
import { copies, dataHome, type Plan, packageText, serverCommand, textStep } from "./plan.ts";

const FILE_TYPES = '{ "file_types": { "Aozora": ["txt"] } }';

function commit(cwd: string): void {
  const git = (...args: string[]): number | null =>
    spawnSync(
      "git",
      [
        "-c",
        "user.name=aozora-ts",
        "-c",
        "user.email=aozora-ts@localhost",
        "-c",
        "commit.gpgsign=false",
        ...args,
      ],
      { cwd },
    ).status;
  const done =
    git("init", "--initial-branch=main") === 0 &&
    git("add", "src") === 0 &&
    (git("diff", "--cached", "--quiet") === 0 ||
      git("commit", "--no-verify", "-m", "Grammar") === 0);
  if (!done)
    throw new Error("Zed needs the grammar in a git repository. Install git, and run this again.");
}

export function zed(): Plan {
  const [extension, grammar] = ["zed", "grammar"].map((name) =>
    join(dataHome(), "aozora-ts", name),
  );
  const manifest = packageText("editors/zed/extension.toml").replace(/file:.*(?=")/, () =>
    String(pathToFileURL(grammar)),
  );
  const manuscript = settingsFolderOf(SETTINGS_FILE);
  const settings = manuscript && join(manuscript, ".zed/settings.json");
  const claims = settings && !existsSync(settings);
  return {
    steps: [
      ...copies(
        "editors/zed",
        extension,
        /^(extension\.|server\.json|target|grammars|Cargo\.lock)/,
      ),
      textStep(join(extension, "extension.toml"), manifest),
      textStep(join(extension, "server.json"), `${JSON.stringify(serverCommand())}\n`),
      ...copies("src", join(grammar, "src"), /\.(json|o|so)$/),
      ...(claims ? [textStep(settings, `${FILE_TYPES}\n`)] : []),
    ],
    finish: () => commit(grammar),
    advice: [
      `In Zed, run "zed: install dev extension" and choose ${extension}. It needs Rust, from rustup.`,
      ...(claims
        ? []
        : [`For the .txt files of a manuscript, its .zed/settings.json needs ${FILE_TYPES}.`]),
    ],
  };
}
