import { join } from "node:path";
import { parserFile } from "./compiler.ts";
import { copies, dataHome, isWindows, type Plan, serverCommand, textFile } from "./plan.ts";

/** Neovim loads its `site` folder by itself, also under a plugin manager. */
export function neovim(): Plan {
  const name = process.env.NVIM_APPNAME || "nvim";
  const site = join(dataHome(), isWindows ? `${name}-data` : name, "site");
  const command = serverCommand()
    .map((word) => JSON.stringify(word))
    .join(", ");
  return {
    files: [
      ...copies("editors/neovim", site, /^parser/),
      textFile(join(site, "lua/aozora/installed.lua"), `return { ${command} }\n`),
      parserFile(join(site, "parser/aozora.so")),
    ],
    advice: [],
  };
}
