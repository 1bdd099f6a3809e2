import { join } from "node:path";
import { parse } from "smol-toml";
import { SETTINGS_FILE, settingsFolderOf } from "../files/settings.ts";
import {
  blockStep,
  configHome,
  copies,
  isWindows,
  type Plan,
  packageText,
  parserStep,
  partsOf,
  type Step,
  serverCommand,
} from "./plan.ts";

/** Nothing if the user has an entry of their own, beside which ours would be a second. */
function languageStep(path: string, lines: string): Step[] {
  const { before, after } = partsOf(path, "#");
  try {
    const own = parse(Buffer.from(before + after, "latin1").toString()) as {
      language?: { name: string }[];
    };
    parse(`${Buffer.from(before, "latin1")}${lines}\n${Buffer.from(after, "latin1")}`);
    return own.language?.some(({ name }) => name === "aozora") ? [] : [blockStep(path, "#", lines)];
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
  const files = [
    [join(config, "languages.toml"), lines],
    ...(manuscript
      ? [
          [
            join(manuscript, ".helix/languages.toml"),
            '[[language]]\nname = "aozora"\nfile-types = ["aozora", "txt"]',
          ],
        ]
      : []),
  ].map(([path, text]) => ({ path, steps: languageStep(path, text) }));
  return {
    steps: [
      ...files.flatMap(({ steps }) => steps),
      ...copies("editors/helix/queries", join(config, "runtime/queries")),
      parserStep(join(config, `runtime/grammars/aozora.${isWindows ? "dll" : "so"}`)),
    ],
    advice: [
      ...files
        .filter(({ steps }) => steps.length === 0)
        .map(
          ({ path }) =>
            `${path} is left as it is: it has its own entry for aozora, or is not TOML.`,
        ),
      ...(manuscript
        ? []
        : ["For the .txt files of a manuscript, run this again in the folder of its aozora.toml."]),
    ],
  };
}
