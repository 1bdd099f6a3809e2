import type { Count } from "../../assist/count.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { displayName } from "../../files/paths.ts";
import { chaptersOf } from "../../manuscript/select.ts";
import { message } from "../../report/words.ts";
import { batch } from "../batch.ts";
import { say } from "../locale.ts";
import { findFiles } from "../targets.ts";
import { oneLine, print } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  head: message("characters    sheets  file", "    文字数  原稿用紙  ファイル"),
  whole: message("in all", "合計"),
};

type Row = Count & { file: string };

function table(rows: Row[]): string {
  const sum = (key: keyof Count): number => rows.reduce((total, row) => total + row[key], 0);
  const whole = { file: say(SAYS.whole), characters: sum("characters"), sheets: sum("sheets") };
  const figure = (value: number, width: number): string =>
    value.toLocaleString("en").padStart(width);
  const lines = (rows.length > 1 ? [...rows, whole] : rows).map(
    ({ file, characters, sheets }) =>
      `${figure(characters, 10)}  ${figure(sheets, 8)}  ${oneLine(file)}\n`,
  );
  return `${say(SAYS.head)}\n${lines.join("")}`;
}

export async function count(
  paths: string[],
  { json, ...settings }: InputOptions & { json?: boolean },
): Promise<void> {
  const files = findFiles(paths.length > 0 ? paths : ["."], chaptersOf);
  const tasks = files.map((file) => ({ ...settings, file }));
  const rows: Row[] = [];
  for await (const [{ file }, counted] of batch("count", tasks))
    rows.push({ file: displayName(file), ...counted });
  if (json) await print(`${JSON.stringify(rows, null, 2)}\n`);
  else if (rows.length > 0) await print(table(rows));
}
