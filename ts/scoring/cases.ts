// Conformance cases on disk: the specification's vectors, and folders with a meta.toml.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parse as parseToml } from "smol-toml";
import { AXES, type Axis, type Projections } from "../conformance/projections.ts";
import { messageOf } from "../files/errors.ts";
import { json, readJson } from "../files/json.ts";
import { writeAtomically } from "../files/outputs.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { type Case, LEVELS, type Level } from "./score.ts";

// biome-ignore format: a table
const SAYS = {
  unreadable: words("The case cannot be read: {reason}", "テストケースを読み込めません: {reason}"),
  level: message("Its level is not must, should or may.", "level が must、should、may のいずれでもありません。"),
  source: message("It has no source.", "source がありません。"),
  expected: message("It expects nothing on any axis.", "期待する出力が一つもありません。"),
};

export interface StoredCase extends Case {
  folder: string;
  /** Its expectations are this parser's own output, and may be rewritten. */
  golden: boolean;
  /** Why it could not be read. */
  broken?: Error;
}

type Fields = Record<string, unknown>;

const fileOf = (axis: Axis): string =>
  `expected.${axis}${axis === "html" ? "" : axis === "serialize" ? ".txt" : ".json"}`;

/** The reference wraps lists in an envelope, and names and places some things in its own way. */
function readList(axis: Axis, file: string): unknown {
  const value = readJson(file) as Fields[] | { data: Fields[] };
  return (Array.isArray(value) ? value : value.data).map((item) => {
    if (axis === "diagnostics") {
      const code = String(item.code ?? item.kind).replaceAll("_", "-");
      return {
        code,
        ...(item.severity ? { severity: item.severity } : {}),
        ...(item.span ? { span: item.span } : {}),
      };
    }
    // Its first format has offsets into a text of its own, which no other parser has.
    return axis === "container_pairs" && "offset" in (item.open as Fields)
      ? { kind: item.kind }
      : item;
  });
}

function readCase(file: string): Omit<StoredCase, "folder" | "name"> {
  const folder = dirname(file);
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  let meta: Fields;
  let source: unknown;
  let expected: Fields = {};
  if (file.endsWith(".json")) {
    ({ meta = {}, source, expected = {} } = Object(readJson(file)));
  } else {
    meta = parseToml(read("meta.toml"));
    source = read(readdirSync(folder).find((name) => name.startsWith("source.")) ?? "source.txt");
    for (const axis of AXES.filter((each) => existsSync(join(folder, fileOf(each))))) {
      expected[axis] = fileOf(axis).endsWith(".json")
        ? readList(axis, join(folder, fileOf(axis)))
        : read(fileOf(axis));
    }
  }
  const golden = file.endsWith(".toml") && meta.golden === true;
  if (!LEVELS.includes(meta.level as Level)) throw new Failure(SAYS.level);
  if (typeof source !== "string") throw new Failure(SAYS.source);
  const broken = AXES.some((axis) => axis in expected) ? undefined : new Failure(SAYS.expected);
  return {
    feature: String(meta.feature ?? "other"),
    level: meta.level as Level,
    source,
    expected,
    golden,
    broken,
  };
}

/** A case that cannot be read counts as a failed `must`. */
export function readCases(root: string): StoredCase[] {
  const files = readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => ["vector.json", "meta.toml"].includes(basename(path)))
    .sort();
  return files.map((path): StoredCase => {
    const folder = join(root, dirname(path));
    const name = dirname(path) === "." ? basename(resolve(root)) : dirname(path);
    try {
      return { name, folder, ...readCase(join(root, path)) };
    } catch (error) {
      const broken = new Failure(filled(SAYS.unreadable, { reason: messageOf(error) }));
      return {
        name,
        folder,
        feature: "other",
        level: "must",
        source: "",
        expected: {},
        golden: false,
        broken,
      };
    }
  });
}

export function writeGolden({ folder }: StoredCase, projections: Projections): void {
  for (const axis of AXES) {
    const value = projections[axis];
    const lines =
      typeof value === "string" ? [] : value.map((item) => `\n  ${json(item, 0).trimEnd()}`);
    writeAtomically(
      join(folder, fileOf(axis)),
      typeof value === "string" ? value : `[${lines.join(",")}${lines.length > 0 ? "\n" : ""}]\n`,
    );
  }
}
