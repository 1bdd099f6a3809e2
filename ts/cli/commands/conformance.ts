import { project } from "../../conformance/project.ts";
import { DEFAULT_REVISION, type Revision } from "../../conformance/revisions.ts";
import { about, messageOf, UsageError } from "../../files/errors.ts";
import { json } from "../../files/json.ts";
import { packageFile } from "../../files/paths.ts";
import { expandToOne } from "../../files/wildcards.ts";
import { Failure } from "../../report/report.ts";
import { filled, type Message, message, words } from "../../report/words.ts";
import { readCases, type StoredCase, writeGolden } from "../../scoring/cases.ts";
import { askPeer, inParallel, type PeerFlags } from "../../scoring/peer.ts";
import { addRun, readResults } from "../../scoring/results.ts";
import { type CaseResult, LEVELS, score } from "../../scoring/score.ts";
import { loadBackend } from "../../syntax/load.ts";
import { warnOfIdle } from "../flags.ts";
import { say } from "../locale.ts";
import { oneLine, paint, print } from "../terminal.ts";
import { diffLines, showDiff } from "../unified-diff.ts";

// biome-ignore format: a table
const SAYS = {
  absent: message("not produced", "出力なし"),
  legend: message("- expected, + actual", "- 期待する出力、+ 実際の出力"),
  noCases: message("It holds no vector.json and no meta.toml.", "vector.json も meta.toml も見つかりません。"),
  golden: message("UPDATE_GOLDEN rewrites only cases with `golden = true`, and only from this parser.", "UPDATE_GOLDEN で更新できるのは `golden = true` のテストケースだけで、--run とは併用できません。"),
  bundled: words("The bundled cases follow revision {bundled}. Name a folder that holds the vectors of {revision}.", "同梱のテストケースはリビジョン {bundled} 用です。{revision} のテストベクターがあるフォルダーを指定してください。"),
  peer: message("on the parser of --run", "--run のパーサー"),
  skipped: words("Not produced, so not compared: {axes}", "出力がないため比較していません: {axes}"),
  total: words("{passed} passed, {failed} failed", "合格 {passed}、不合格 {failed}"),
};

export interface ConformanceFlags extends PeerFlags {
  out?: string;
  implementation?: string;
  revision?: Revision;
}

const COLORS = { pass: "32", fail: "1;31", warn: "1;33", info: "36" };

function asLines(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === "string" ? value : "";
  return value.map((item) => json(item, 0)).join("");
}

function describe({ name, feature, level, status, axes }: CaseResult, error?: Message): string {
  const lines = [
    `${paint(COLORS[status], status.toUpperCase())} ${oneLine(`${name} (${feature}, ${level})`)}`,
  ];
  if (error) lines.push(oneLine(say(error)));
  for (const [axis, result] of Object.entries(axes)) {
    if (result.status !== "fail") continue;
    lines.push(`${axis}: ${say(result.actual === null ? SAYS.absent : SAYS.legend)}`);
    for (const line of showDiff(diffLines(asLines(result.expected), asLines(result.actual))))
      lines.push(`  ${line}`);
  }
  return `${lines.join("\n  ")}\n\n`;
}

function counts(results: CaseResult[]): string {
  const features = [...new Set(results.map(({ feature }) => feature))].sort();
  const width = Math.max(7, ...features.map(({ length }) => length));
  const row = (label: string, cells: readonly string[]): string =>
    `${oneLine(label).padEnd(width)}${cells.map((cell) => cell.padStart(9)).join("")}\n`;
  const tally = (label: string, some: CaseResult[]): string =>
    row(
      label,
      LEVELS.map((level) => {
        const all = some.filter((result) => result.level === level);
        return all.length === 0
          ? "-"
          : `${all.filter(({ status }) => status === "pass").length}/${all.length}`;
      }),
    );
  const rows = features.map((feature) =>
    tally(
      feature,
      results.filter((result) => result.feature === feature),
    ),
  );
  return row("feature", LEVELS) + rows.join("") + tally("total", results);
}

function load(folder: string): StoredCase[] {
  try {
    const cases = readCases(folder);
    if (cases.length === 0) throw new Failure(SAYS.noCases);
    return cases;
  } catch (error) {
    throw new UsageError(about(folder, error));
  }
}

export async function conformance(
  folder: string | undefined,
  flags: ConformanceFlags,
): Promise<void> {
  const { revision = DEFAULT_REVISION } = flags;
  if (folder === undefined && revision !== DEFAULT_REVISION)
    throw new UsageError(filled(SAYS.bundled, { bundled: DEFAULT_REVISION, revision }));
  if (flags.run && flags.revision) warnOfIdle(["revision"], SAYS.peer);
  const root = folder === undefined ? packageFile("corpus") : expandToOne(folder);
  const { engine } = await loadBackend(undefined, false);
  const ours = ({ source }: StoredCase) => project(engine, source, revision).projections;
  if (flags.out) readResults(flags.out);

  if (process.env.UPDATE_GOLDEN === "1") {
    const own = load(root).filter(({ golden }) => golden);
    if (flags.run || own.length === 0) throw new UsageError(SAYS.golden);
    for (const each of own) writeGolden(each, ours(each));
  }

  const results: CaseResult[] = [];
  const errors = new Map<CaseResult, Message>();
  await inParallel(load(root), async (each, index) => {
    try {
      if (each.broken) throw each.broken;
      const { run, timeout } = flags;
      results[index] = score(each, run ? await askPeer(run, each.source, timeout) : ours(each));
    } catch (error) {
      results[index] = score(each, new Failure(messageOf(error)));
      errors.set(results[index], messageOf(error));
    }
  });

  const failed = results.filter(({ status }) => status !== "pass");
  const passed = results.length - failed.length;
  const skipped = new Set(
    results.flatMap(({ axes }) =>
      Object.entries(axes)
        .filter(([, { status }]) => status === "skip")
        .map(([axis]) => axis),
    ),
  );
  print(failed.map((each) => describe(each, errors.get(each))).join("") + counts(results));
  if (skipped.size > 0)
    print(`\n${say(filled(SAYS.skipped, { axes: [...skipped].join(", ") }))}\n`);
  print(`\n${say(filled(SAYS.total, { passed, failed: failed.length }))}\n`);
  if (failed.some(({ status }) => status === "fail")) process.exitCode = 1;
  // A run under one revision does not replace that under another.
  const ourName = `tree-sitter-aozora${revision === DEFAULT_REVISION ? "" : ` ${revision}`}`;
  const implementation = flags.implementation ?? flags.run ?? ourName;
  if (flags.out)
    addRun(flags.out, { implementation, passed, total: results.length, cases: results });
}
