import { closest } from "fastest-levenshtein";
import { UsageError } from "../../files/errors.ts";
import { filled, type Message, message, words } from "../../report/words.ts";
import { CODES } from "../codes.ts";
import { say, systemLocale } from "../locale.ts";
import { paint, print, printable } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  unknown: words('There is no rule, set or code named "{name}". Did you mean {near}?', "{name} という規則やコードはありません。{near} ではありませんか。"),
  wrong: message("Wrong:", "誤:"),
  right: message("Right:", "正:"),
  fixable: message("check --fix corrects it.", "check --fix で自動修正できます。"),
};

const example = (label: Message, color: string, text?: string): string[] =>
  text
    ? [`${paint(color, say(label))}\n${printable(text.replace(/\n$/, "")).replace(/^/gm, "    ")}`]
    : [];

function list(name: string | undefined): void {
  const some = CODES.filter(({ set }) => name === undefined || set === name);
  if (name !== undefined && some.length === 0) {
    const near = closest(
      name,
      CODES.flatMap(({ code, set }) => [code, set]),
    );
    throw new UsageError(filled(SAYS.unknown, { name, near }));
  }
  const width = Math.max(...some.map(({ code }) => code.length)) + 1;
  for (const { code, set, why } of some)
    print(`${paint("1", code.padEnd(width))}${set.padEnd(13)}${why?.[systemLocale()]}\n`);
}

export function explain(name: string | undefined): void {
  const kind = CODES.find(({ code }) => code === name);
  if (!kind) {
    list(name);
    return;
  }
  const parts = [
    `${paint("1", kind.code)} (${kind.set})`,
    kind.why?.[systemLocale()],
    ...example(SAYS.wrong, "31", kind.wrong),
    ...example(SAYS.right, "32", kind.right),
    ...(kind.safe ? [say(SAYS.fixable)] : []),
  ];
  print(`${parts.join("\n\n")}\n`);
}
