import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Imports modules from ts/ as one, which Node 20 cannot do by itself. */
export async function importTypeScript(...paths) {
  const outfile = join(
    root,
    "out/modules",
    `${paths.map((path) => basename(path, ".ts")).join("-")}.mjs`,
  );
  const contents = paths.map((path) => `export * from "./${path}";`).join("\n");
  const stdin = { contents, resolveDir: root };
  await build({
    stdin,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(pathToFileURL(outfile));
}
