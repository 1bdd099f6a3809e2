// The commands that hold a parser against the specification, or against this one.

import { AXES } from "../../conformance/projections.ts";
import { DEFAULT_REVISION, REVISIONS } from "../../conformance/revisions.ts";
import { message } from "../../report/words.ts";
import type { Declaration } from "./declaration.ts";
import { AS_JSON, decoding, FILE, reading, refuse } from "./shared.ts";

// biome-ignore format: a table
const REVISION = message("the revision of the specification to follow (default: {revision})", "準拠する仕様書のリビジョン（既定: {revision}）", { revision: DEFAULT_REVISION });

const seconds = (text: string): number =>
  Number(text) > 0 && Number(text) < 1e6
    ? Number(text)
    : refuse(message("Expected a number of seconds.", "秒数で指定してください。"));

// biome-ignore format: a table
const peer = (command: Declaration, required: boolean): Declaration => command
  .flag("--run <command>", message("another parser: a command that reads a text on stdin, or from {}, and prints what `inspect all` does", "別のパーサーのコマンド。標準入力または {} からテキストを読み、`inspect all` と同じ形式で出力するもの"), { required })
  .flag("--timeout <seconds>", message("how long the parser of --run may take on one text", "--run のパーサーが一つのテキストにかけられる秒数"), { parse: seconds, default: 30 });

// biome-ignore format: a table
export function declareSpecification(program: Declaration): void {
  decoding(program.subcommand("inspect nodes work.txt", message("print one of the outputs that the specification defines", "仕様書が定める形式で解析結果を表示する")))
    .operand("<axis>", undefined, { choices: [...AXES, "all", "gaiji"] })
    .operand("<file>", FILE)
    .flag("--revision <commit>", REVISION, { choices: REVISIONS })
    .action(async (axis, file, flags) => (await import("../commands/inspect.ts")).inspect(axis, file, flags));

  peer(program.subcommand("conformance vectors/ --out results.json", message("score a parser on conformance cases", "パーサーを適合性テストで採点する")), false)
    .operand("[folder]", message("a folder of test vectors, or of cases with a meta.toml (default: the bundled cases)", "テストベクター、または meta.toml のあるテストケースのフォルダー（既定: 同梱のもの）"))
    .writes("out", "<file>", message("add this run's details to a JSON file", "結果の詳細を JSON ファイルに追加する"))
    .flag("--implementation <name>", message("the parser's name in the file of --out", "--out のファイルに記録するパーサーの名前"))
    .flag("--revision <commit>", REVISION, { choices: REVISIONS })
    .action(async (folder, flags) => (await import("../commands/conformance.ts")).conformance(folder, flags));

  peer(reading(program.subcommand('compare --run "python3 adapter.py" works/', message("group the disagreements with another parser, on files or folders", "別のパーサーとの解析結果の違いを分類する"))), true)
    .flag("--json", AS_JSON)
    .flag("--html <file>", message("also write the disagreements side by side, as an HTML page", "違いの対照表を HTML ファイルにも書き出す"))
    .flag("--revision <commit>", REVISION, { choices: REVISIONS })
    .action(async (paths, flags) => (await import("../commands/compare.ts")).compare(paths, flags));
}
