import { join } from "node:path";
import { parse } from "smol-toml";
import { SETTINGS_FILE, settingsFolderOf } from "../files/settings.ts";
import { filled, message, words } from "../report/words.ts";
import { blockFile } from "./block.ts";
import { parserFile } from "./compiler.ts";
import {
  configHome,
  copies,
  isWindows,
  type Plan,
  type PlannedFile,
  packageText,
  serverCommand,
} from "./plan.ts";

// biome-ignore format: a table
const SAYS = {
  kept: words("{path} is left as it is: it has its own entry for aozora, or is not TOML.", "{path} は、aozora の設定がすでにあるか TOML として読み込めないため、変更していません。"),
  txt: message("For the .txt files of a manuscript, run this again in the folder of its aozora.toml.", "原稿の .txt ファイルでも使うには、aozora.toml のあるフォルダーでもう一度実行してください。"),
};

/** Nothing if the user has an entry of their own, beside which ours would be a second. */
function languageFile(path: string, lines: string): PlannedFile[] {
  const file = blockFile(path, "#", lines);
  const toml = (bytes: Buffer) => parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  try {
    const own = toml(file.withoutBlock) as { language?: { name: string }[] };
    toml(file.content());
    return own.language?.some(({ name }) => name === "aozora") ? [] : [file];
  } catch {
    return [];
  }
}

export function helix(): Plan {
  const config = join(configHome(), "helix");
  const [command, ...args] = serverCommand();
  // Without a [[grammar]], `hx --grammar` leaves the parser that is built here alone.
  const lines = packageText("editors/helix/languages.toml")
    .split("[[grammar]]")[0]
    .replace(
      /^command = .*\r?\nargs = .*/m,
      () => `command = ${JSON.stringify(command)}\nargs = ${JSON.stringify(args)}`,
    );
  const manuscript = settingsFolderOf(SETTINGS_FILE);
  const configs = [
    [join(config, "languages.toml"), lines],
    ...(manuscript
      ? [
          [
            join(manuscript, ".helix/languages.toml"),
            '[[language]]\nname = "aozora"\nfile-types = ["aozora", "txt"]',
          ],
        ]
      : []),
  ].map(([path, text]) => ({ path, files: languageFile(path, text) }));
  return {
    files: [
      ...configs.flatMap(({ files }) => files),
      ...copies("editors/helix/queries", join(config, "runtime/queries")),
      parserFile(join(config, `runtime/grammars/aozora.${isWindows ? "dll" : "so"}`)),
    ],
    advice: [
      ...configs
        .filter(({ files }) => files.length === 0)
        .map(({ path }) => filled(SAYS.kept, { path })),
      ...(manuscript ? [] : [SAYS.txt]),
    ],
  };
}
