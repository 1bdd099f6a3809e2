import { join } from "node:path";
import {
  copies,
  dataHome,
  isWindows,
  type Plan,
  parserStep,
  serverCommand,
  textStep,
} from "./plan.ts";

/** Neovim loads its `site` folder by itself, also under a plugin manager. */
export function neovim(): Plan {
  const name = process.env.NVIM_APPNAME || "nvim";
  const site = join(dataHome(), isWindows ? `${name}-data` : name, "site");
  const command = serverCommand()
    .map((word) => JSON.stringify(word))
    .join(", ");
  return {
    steps: [
      ...copies("editors/neovim", site, /^parser/),
      textStep(join(site, "lua/aozora/installed.lua"), `return { ${command} }\n`),
      parserStep(join(site, "parser/aozora.so")),
    ],
    advice: [],
  };
}
