import { UsageError } from "../../files/errors.ts";
import { EXPLAINED, noSuchRule } from "../../proof/rules/catalog.ts";
import { say, systemLocale } from "../locale.ts";
import { paint, print, printable } from "../terminal.ts";

export function explain(name: string | undefined): void {
  const locale = systemLocale();
  const rule = EXPLAINED.find(({ code }) => code === name);
  if (!rule) {
    const some = EXPLAINED.filter(({ set }) => name === undefined || set === name);
    if (some.length === 0) throw new UsageError(noSuchRule(name ?? ""));
    print(
      some
        .map(
          (each) =>
            `${paint("1", each.code.padEnd(21))}${each.set.padEnd(13)}${each.why[locale]}\n`,
        )
        .join(""),
    );
    return;
  }

  const example = (kind: "wrong" | "right", color: string): string[] =>
    rule[kind]
      ? [
          `${paint(color, say(kind === "wrong" ? "Wrong:" : "Right:"))}\n${printable(rule[kind].replace(/\n$/, "")).replace(/^/gm, "    ")}`,
        ]
      : [];
  const parts = [
    `${paint("1", rule.code)} (${rule.set})`,
    rule.why[locale],
    ...example("wrong", "31"),
    ...example("right", "32"),
    ...(rule.safe ? [say("check --fix mends it.")] : []),
  ];
  print(`${parts.join("\n\n")}\n`);
}
