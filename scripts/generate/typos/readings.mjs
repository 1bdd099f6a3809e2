// Builds data/readings.bin: how many works give each reading to each base.

import { importTypeScript } from "../../build/import-typescript.mjs";

const { foldedBase, isJudged, packReadings, ReadingJudge } = await importTypeScript(
  "ts/proof/typos/readings.ts",
  "ts/proof/typos/likelier-reading.ts",
);

/** With room for the checksum. */
const MOST_BYTES = 1_599_900;

/** With its repeat marks spelled out. */
const foldedReading = (reading) =>
  reading.replace(/(.)([ゝゞ])/g, (_, kana, mark) =>
    (kana + kana.normalize("NFD")[0] + (mark === "ゞ" ? "\u3099" : "")).normalize(),
  );

function countWorks(works) {
  const counts = new Map();
  for (const { rubies } of works) {
    const own = new Set();
    for (const line of rubies) {
      const cells = line.split("\t");
      for (let at = 1; at < cells.length; at += 2) {
        const [base, reading] = [foldedBase(cells[at - 1]), foldedReading(cells[at])];
        if (isJudged(base, reading)) own.add(`${base}\t${reading}`);
      }
    }
    for (const pair of own) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  }
  return Array.from(counts, ([pair, count]) => [...pair.split("\t"), count]).sort(
    ([a, x, m], [b, y, n]) => n - m || (a + x < b + y ? -1 : 1),
  );
}

function tableOf(rows) {
  const table = new Map();
  for (const [base, reading, count] of rows) {
    if (!table.has(base)) table.set(base, []);
    table.get(base).push([reading, count]);
  }
  return table;
}

/** `works` have `rubies`: for each line, its bases and readings in turn, parted by tabs. */
export function buildReadings(works) {
  const rows = countWorks(works);
  const isSure = ([base, , count]) => count > 1 || base.length === 1;
  const sure = rows.filter(isSure);
  const table = tableOf(sure);
  const judge = new ReadingJudge({ of: (base) => table.get(base) ?? [] });
  // There is no room for all that one work alone gives. Short bases recur most, and are parts of
  // others, and a reading that the parts make likely says little that is new.
  const rest = rows
    .filter((row) => !isSure(row))
    .map((row) => ({ row, worth: worthOf(row, judge, table) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ row }) => row);
  const packed = (count) => packReadings(tableOf(sure.concat(rest.slice(0, count))));
  let fits = 0;
  for (let step = 2 ** 19; step >= 2 ** 9; step /= 2)
    if (fits < rest.length && packed(fits + step).length <= MOST_BYTES) fits += step;
  return packed(fits);
}

function worthOf([base, reading], judge, table) {
  const isNew = judge.composed(base, reading) < 0.01;
  return (table.has(base) ? 2 : 0) + (isNew ? 2 : 0) - base.length - reading.length / 10;
}
