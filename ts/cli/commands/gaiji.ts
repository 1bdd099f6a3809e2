import { inJisX0208 } from "../../encoding/jis.ts";
import { json } from "../../files/json.ts";
import { characterNamed, findGaiji } from "../../notation/find-gaiji.ts";
import { filled, words } from "../../report/words.ts";
import { tell } from "../failure.ts";
import { paint, print, printable } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  basic: words("{named} is in JIS X 0208, and needs no annotation.", "{named} は JIS X 0208 にある文字なので、注記は不要です。"),
  none: words("No gaiji was found for {query}.", "{query} に該当する外字は見つかりません。"),
};

export function gaiji(terms: string[], flags: { json?: boolean }): void {
  const query = terms.join(" ");
  const [found, named] = [findGaiji(query), characterNamed(query)];
  const isBasic = named !== undefined && inJisX0208(named);
  if (isBasic) tell(filled(SAYS.basic, { named }));
  else if (found.length === 0) tell(filled(SAYS.none, { query }));
  if (found.length === 0 && !isBasic) process.exitCode = 1;
  print(
    flags.json
      ? json(found)
      : found
          .map(
            ({ character, annotation, code_points }) =>
              `${printable(`${character}  ${annotation}`)}  ${paint("2", code_points)}\n`,
          )
          .join(""),
  );
}
