// Builds the committed wasm files. Needs clang-19, lld-19, libclang-rt-19-dev-wasm32 and wasi-libc.

import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";

const RUNTIME = "node_modules/tree-sitter/vendor/tree-sitter/lib";
const GRAMMAR = ["-Isrc", "src/parser.c", "src/scanner.c"];

function clang(output, args, input) {
  const common = ["--target=wasm32-wasi", "-std=c11", "-fvisibility=hidden", "-Wl,--strip-all"];
  execFileSync(process.env.CLANG ?? "clang-19", [...common, ...args, "-o", output], {
    input,
    stdio: ["pipe", "inherit", "inherit"],
  });
  chmodSync(output, 0o644);
}

// The grammar alone, as web-tree-sitter and editors load it.
for (const [file, variant] of [
  ["tree-sitter-aozora.wasm", "VARIANT_GUIDE"],
  ["tree-sitter-aozora-web.wasm", "VARIANT_WEB"],
]) {
  clang(file, [
    ...["-O2", "-fPIC", "-shared", "-nostdlib", "-mbulk-memory", ...GRAMMAR],
    `-DAOZORA_VARIANT=${variant}`,
    "-Wl,--export=tree_sitter_aozora,--allow-undefined,--no-entry",
  ]);
}

// tree-sitter turns the optimiser off for a large lexer. V8 then takes over a second to compile it,
// and Node waits for that before even the shortest command can exit.
const optimisable = readFileSync("src/parser.c", "utf8").replace("#pragma clang optimize off", "");

// The grammar with the runtime and the walk, for the toolkit.
clang(
  "engine/engine.wasm",
  [
    ...["-O3", "-flto", "-mbulk-memory", "-mexec-model=reactor", "-DNDEBUG"],
    ...["-DTREE_SITTER_HIDE_SYMBOLS", `-I${RUNTIME}/src`, `-I${RUNTIME}/include`, "-Isrc"],
    ...["-x", "c", "-", "src/scanner.c", "engine/engine.c", "engine/flat_scanner.c"],
    "-Wl,--export-dynamic,--max-memory=4294967296",
  ],
  optimisable,
);
