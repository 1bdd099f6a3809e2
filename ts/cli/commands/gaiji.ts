import { inJisX0208 } from "../../encoding/jis.ts";
import { json } from "../../files/json.ts";
import { characterNamed, findGaiji } from "../../notation/find-gaiji.ts";
import { tell } from "../failure.ts";
import { paint, print, printable } from "../terminal.ts";

export function gaiji(words: string[], flags: { json?: boolean }): void {
  const query = words.join(" ");
  const [found, named] = [findGaiji(query), characterNamed(query)];
  const isBasic = named !== undefined && inJisX0208(named);
  if (isBasic) tell(`${named} is in JIS X 0208, and needs no annotation.`);
  else if (found.length === 0) tell(`No gaiji is known by ${query}.`);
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
