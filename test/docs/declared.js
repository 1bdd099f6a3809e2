// What the product says that it has. No list here is kept by hand.

import { readdirSync } from "node:fs";
import { parseSettings } from "../../ts/files/parse-settings.ts";
import { isClientSetting } from "../../ts/lsp/settings.ts";
import { cli } from "../command.js";
import { read } from "./pages.js";

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

// The completion script is made from the declarations, so one start of the command gives them all.
const script = cli(["completions", "fish"]).stdout;
const everywhere = all(cli(["--help"]).stdout, /^ {2}(?:-\w, )?(--[\w-]+)/gm);

/** The flags of each command. */
export const COMMANDS = new Map(
  all(script, /__fish_use_subcommand -f -a (\w+)/g).map((name) => [
    name,
    [
      ...all(script, new RegExp(`_from ${name}' -l (\\S+)`, "g")).map((flag) => `--${flag}`),
      ...everywhere,
    ],
  ]),
);

export const FLAGS = [...new Set([...COMMANDS.values()].flat())];

/** A key that is refused is answered with those that its table takes. */
function keysUnder(header) {
  try {
    parseSettings(`${header}\nunknown = 1`, "aozora.toml", {});
  } catch ({ message }) {
    return /expected one of (.*)\./.exec(message)[1].split(", ");
  }
  throw new Error(`${header} took an unknown key.`);
}

export const KEYS = ["", "[colophon]", "[[queries]]"].flatMap(keysUnder);

const neovim = readdirSync("editors/neovim", { recursive: true })
  .filter((file) => file.endsWith(".lua"))
  .flatMap((file) => all(read(`editors/neovim/${file}`), /(vim\.g\.aozora_\w+)/g));

const { configuration } = JSON.parse(read("editors/vscode/package.json")).contributes;

export const EDITOR_SETTINGS = [
  ...Object.keys(configuration.properties),
  ...KEYS.filter(isClientSetting),
  ...new Set(neovim),
  ...all(
    read("editors/emacs/aozora-ts-mode.el"),
    /^\(def(?:custom|var) (aozora-ts-mode-[a-z]+) /gm,
  ),
];
