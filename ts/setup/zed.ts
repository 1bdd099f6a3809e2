// Zed installs an extension only from within itself, and takes a grammar only from a git repository.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installHint } from "../files/install-hints.ts";
import { SETTINGS_FILE, settingsFolderOf } from "../files/settings.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import { copies, dataHome, type Plan, packageText, serverCommand, textFile } from "./plan.ts";

// biome-ignore format: a table
const SAYS = {
  noGit: words("Zed needs the grammar in a git repository, and git was not found. {hint}", "Zed は文法を git リポジトリから読み込みますが、git が見つかりません。{hint}"),
  uncommitted: words("git could not make a repository in {cwd}.", "git で {cwd} にリポジトリを作成できません。"),
  install: words('In Zed, run "zed: install dev extension" and choose {extension}. It needs Rust, from rustup.', 'Zed で "zed: install dev extension" を実行し、{extension} を選択してください。rustup でインストールした Rust が必要です。'),
  txt: words("For the .txt files of a manuscript, its .zed/settings.json needs {setting}.", "原稿の .txt ファイルでも使うには、.zed/settings.json に {setting} を追加してください。"),
};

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
  if (git("--version") !== 0) throw new Failure(filled(SAYS.noGit, { hint: installHint("git") }));
  const done =
    git("init", "--initial-branch=main") === 0 &&
    git("add", "src") === 0 &&
    (git("diff", "--cached", "--quiet") === 0 ||
      git("commit", "--no-verify", "-m", "Grammar") === 0);
  if (!done) throw new Failure(filled(SAYS.uncommitted, { cwd }));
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
    files: [
      ...copies(
        "editors/zed",
        extension,
        /^(extension\.|server\.json|target|grammars|Cargo\.lock)/,
      ),
      textFile(join(extension, "extension.toml"), manifest),
      textFile(join(extension, "server.json"), `${JSON.stringify(serverCommand())}\n`),
      ...copies("src", join(grammar, "src"), /\.(json|o|so)$/),
      ...(claims ? [textFile(settings, `${FILE_TYPES}\n`)] : []),
    ],
    finish: () => commit(grammar),
    advice: [
      filled(SAYS.install, { extension }),
      ...(claims ? [] : [filled(SAYS.txt, { setting: FILE_TYPES })]),
    ],
  };
}
