// YAML between two rules at the top, with the title and the names.

import type { MarkdownIt, Token } from "markdown-it";
import { parseDocument } from "yaml";
import { type Block, within } from "../../model/blocks.ts";
import { leftOut } from "../../model/losses.ts";
import { headerLine } from "../../model/title.ts";
import type { Report } from "../../report/report.ts";
import { message } from "../../report/words.ts";

const ROLES = ["title", "subtitle", "author", "translator", "editor"];

function fieldsOf(yaml: string): Map<unknown, unknown> | undefined {
  // In this schema every value is a string, so that a title such as 1984 stays as it is typed.
  const parsed = parseDocument(yaml, { schema: "failsafe" });
  try {
    const fields: unknown = parsed.errors.length === 0 && parsed.toJS({ mapAsMap: true });
    return fields instanceof Map ? fields : undefined;
  } catch {
    return undefined;
  }
}

const FIELD = /^([A-Za-z][\w-]*)[ 　]*[:：](.*)$/s;

/**
 * What was meant as fields but is no YAML, such as `title: Re: 霧`, is read one field at a time.
 * A line that is no field, or repeats one, gets its own text as a key, and so is reported.
 */
function lenientFields(yaml: string): Map<unknown, unknown> | undefined {
  const entries = yaml.split(/\n(?![ \t]|- )/).filter((each) => !/^\s*(#|$)/.test(each));
  const keys = entries.map((each) => FIELD.exec(each)?.[1] ?? "");
  const meant =
    keys.some((key) => ROLES.includes(key)) ||
    (keys.length > 0 && keys.every((key) => /^[a-z]/.test(key)) && !yaml.includes("\n\n"));
  if (!meant) return undefined;
  const fields = new Map<unknown, unknown>();
  for (const entry of entries) {
    const [, key, value] = FIELD.exec(entry) ?? [];
    if (key === undefined || fields.has(key)) fields.set(entry.trim(), "");
    else fields.set(key, fieldsOf(entry)?.get(key) ?? value);
  }
  return fields;
}

/** Anything but a table of fields is read as Markdown: two rules with text between them. */
export function addFrontMatter(md: MarkdownIt): void {
  md.block.ruler.before("table", "front_matter", (state, row) => {
    const found =
      row === 0 &&
      state.level === 0 &&
      /^--- *\n([\s\S]*?\n)(?:---|\.\.\.) *(?=\n|$)/.exec(state.src);
    const fields = found && (fieldsOf(found[1]) ?? lenientFields(found[1]));
    if (!found || !fields) return false;
    state.line = found[0].split("\n").length;
    Object.assign(state.push("front_matter", "", 0), {
      content: found[1],
      map: [0, state.line],
      hidden: true,
      meta: { fields },
    });
    return true;
  });
}

export function frontMatter([token]: Token[], reports: Report[] = []): Block[] {
  if (token?.type !== "front_matter") return [];
  const { fields } = token.meta as { fields: Map<unknown, unknown> };
  const texts = (key: unknown): string[] | undefined => {
    const values = [fields.get(key) ?? []].flat();
    return values.every((each) => typeof each === "string")
      ? values.map((each) => each.trim().replace(/\s*\n\s*/g, " "))
      : undefined;
  };
  const rows = token.content.split("\n");
  for (const field of fields.keys()) {
    const key = String(field);
    const line = rows.findIndex((row) => row.startsWith(key.split("\n")[0])) + 2;
    const what = message('"{key}" in the front matter', "フロントマターの「{key}」", { key });
    if (!ROLES.includes(field as string) || !texts(field)) reports.push({ ...leftOut(what), line });
  }
  const children = ROLES.flatMap((role) =>
    (texts(role) ?? []).filter(Boolean).map((value) => headerLine(role, value)),
  );
  return children.length > 0
    ? [{ type: "header", children, position: within({ line: 1, column: 1 }, 0, 0) }]
    : [];
}
