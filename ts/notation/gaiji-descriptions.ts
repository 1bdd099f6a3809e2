// What the library calls each gaiji, as in 「てへん＋劣」. scripts/generate/library-tables.mjs computes the table.

import TABLE from "./gaiji-descriptions.json" with { type: "json" };

/** One spelling for those of a description that say the same. */
export function descriptionKey(description: string): string {
  return description
    .replace(/^「※」は(底本では)?、?/, "")
    .replace(/[「」\s]/g, "")
    .replace(/(?<=^\p{sc=Han})(へん|偏)(?=＋)/u, "")
    .replace(/に変えて/g, "に代えて")
    .normalize("NFKC");
}

interface Tables {
  characters: Map<string, string>;
  /** The usual one first. */
  descriptions: Map<string, string[]>;
}

let tables: Tables | undefined;

/** A row is a description, a tab and its character; then another tab, unless it is the usual one. */
function load(): Tables {
  tables = { characters: new Map(), descriptions: new Map() };
  for (const row of TABLE) {
    const [description, character, other] = row.split("\t");
    const known = tables.descriptions.get(character) ?? [];
    tables.characters.set(descriptionKey(description), character);
    tables.descriptions.set(
      character,
      other === undefined ? [description, ...known] : [...known, description],
    );
  }
  return tables;
}

export const describedCharacter = (description: string): string | undefined =>
  (tables ?? load()).characters.get(descriptionKey(description));

export const allDescriptions = (): Map<string, string[]> => (tables ?? load()).descriptions;
