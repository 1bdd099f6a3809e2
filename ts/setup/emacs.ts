import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { asciiString, blockFile } from "./block.ts";
import { parserFile } from "./compiler.ts";
import { configHome, copies, isWindows, type Plan, serverCommand } from "./plan.ts";

const EXTENSION = isWindows ? "dll" : process.platform === "darwin" ? "dylib" : "so";

/** Emacs looks for its folder and its init file in this order. */
function places(): { folder: string; init: string } {
  const home = (isWindows && (process.env.HOME || process.env.APPDATA)) || homedir();
  const [classic, modern] = [join(home, ".emacs.d"), join(configHome(), "emacs")];
  const dotfile = [".emacs.el", ".emacs"].map((name) => join(home, name)).find(existsSync);
  const folder = !dotfile && !existsSync(classic) && existsSync(modern) ? modern : classic;
  return { folder, init: dotfile ?? join(folder, "init.el") };
}

export function emacs(): Plan {
  const { folder, init } = places();
  const lines = `
(load (locate-user-emacs-file "aozora/aozora-ts-mode") t t)
(setq aozora-ts-mode-server '(${serverCommand().map(asciiString).join(" ")}))
(add-hook 'aozora-ts-mode-hook #'eglot-ensure)`;
  return {
    files: [
      blockFile(init, ";;", lines),
      ...copies("editors/emacs", join(folder, "aozora")),
      parserFile(join(folder, `tree-sitter/libtree-sitter-aozora.${EXTENSION}`)),
    ],
    advice: [],
  };
}
