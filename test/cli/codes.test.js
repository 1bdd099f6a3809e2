import { expect, test, vi } from "vitest";
import { CODES } from "../../ts/cli/codes.ts";
import { explain } from "../../ts/cli/commands/explain.ts";
import { chooseLocale } from "../../ts/cli/locale.ts";

const JAPANESE = /[ぁ-ん]/;

test("no two kinds of report share a code, and no code is the name of a set", () => {
  const names = [...CODES.map(({ code }) => code), ...new Set(CODES.map(({ set }) => set))];
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each(["ja", "en"])("explain gives the reason for every code in %s", (locale) => {
  chooseLocale(["--lang", locale]);
  for (const { code, why } of CODES) {
    const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    explain(code);
    const [[printed]] = write.mock.calls;
    write.mockRestore();
    expect(why?.[locale], code).toMatch(locale === "ja" ? JAPANESE : /[a-z]+ [a-z]+/);
    expect(printed).toContain(why[locale]);
  }
});
