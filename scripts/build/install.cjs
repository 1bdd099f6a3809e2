// Builds the native addon if it can. The toolkit runs on wasm without it, so this never fails.
// With --announce, it only says what will be compiled. That is the `preinstall` script, since npm
// runs all of those before it compiles any package, node-tree-sitter included.

const { spawnSync } = require("node:child_process");
const { existsSync, openSync } = require("node:fs");
const { dirname, join } = require("node:path");

// biome-ignore format: one message to a line
const SAYS = {
  compiling: ["compiling the native parser, which can take a minute or two. Without a C compiler, the toolkit uses WebAssembly instead.", "ネイティブのパーサーをコンパイルしています。1〜2分かかることがあります。C コンパイラーがない場合は、代わりに WebAssembly を使います。"],
  building: ["building the package from its sources.", "ソースからパッケージをビルドしています。"],
  noAddon: ["the native parser was not built, so the toolkit will use WebAssembly.", "ネイティブのパーサーをビルドできなかったため、WebAssembly を使います。"],
};

/** npm hides what a dependency's script prints, so this writes to the terminal itself. */
function tell([english, japanese]) {
  const { LC_ALL, LC_MESSAGES, LANG, npm_config_loglevel: level } = process.env;
  if (level === "silent") return;
  const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  const line = `tree-sitter-aozora: ${locale.startsWith("ja") ? japanese : english}\n`;
  if (!process.stderr.isTTY) {
    try {
      const windows = process.platform === "win32";
      const terminal = openSync(windows ? "\\\\.\\CONOUT$" : "/dev/tty", windows ? "r+" : "w");
      // The carriage return overwrites npm's spinner.
      const stream = new (require("node:tty").WriteStream)(terminal);
      stream.end(`\r${line}`);
      return;
    } catch {
      // There is no terminal, as in CI. npm shows the line under --foreground-scripts.
    }
  }
  process.stderr.write(line);
}

function folderOf(name) {
  try {
    return dirname(require.resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

const gypBuild = (script, cwd) =>
  spawnSync(process.execPath, [require.resolve(`node-gyp-build/${script}`)], {
    cwd,
    stdio: "ignore",
    // node-gyp would use one core.
    env: { JOBS: "max", ...process.env },
  }).status === 0;

const isBuilt = (folder) => gypBuild("build-test.js", folder);

const root = join(__dirname, "../..");
// Its copy of the C runtime is compiled into the addon.
const treeSitter = folderOf("tree-sitter");
const isClone = existsSync(join(root, "ts/toolkit.ts"));
// For a git URL, npm first installs in a clone, packs that without any addon, and installs again.
const isPacking = isClone && process.env._PACOTE_NO_PREPARE_ !== undefined;

if (process.argv.includes("--announce")) {
  if (isPacking) tell(SAYS.building);
  else if (treeSitter && ![root, treeSitter].every(isBuilt)) tell(SAYS.compiling);
} else if (!isPacking) {
  if (!gypBuild("bin.js", root)) {
    // Whoever left the optional package out has chosen wasm.
    if (treeSitter) tell(SAYS.noAddon);
  } else if (isClone && treeSitter) {
    // Our `allowScripts` stops npm from compiling this in a clone, where packing would waste it.
    gypBuild("bin.js", treeSitter);
  }
}
