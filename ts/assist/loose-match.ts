// Finding a heading by what the writer remembers of it.

const DIGITS = "〇一二三四五六七八九";

/** Width, case, the kind of kana, the kind of digit and spaces count for nothing. */
const folded = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(DIGITS.indexOf(digit)));

function holdsInOrder(text: string, wanted: string): boolean {
  let at = 0;
  for (const character of wanted) {
    const found = text.indexOf(character, at);
    if (found < 0) return false;
    at = found + character.length;
  }
  return true;
}

/** Those whose names have the query's characters in order, and first those that have them together. */
export function matchLoosely<Item extends { name: string }>(items: Item[], query: string): Item[] {
  const wanted = folded(query);
  const [together, apart]: Item[][] = [[], []];
  for (const item of items) {
    const name = folded(item.name);
    if (name.includes(wanted)) together.push(item);
    else if (holdsInOrder(name, wanted)) apart.push(item);
  }
  return [...together, ...apart];
}
