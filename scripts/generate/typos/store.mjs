// Writes the kept n-grams as the table that ts/proof/typos/grams.ts describes.

import { importTypeScript } from "../../build/import-typescript.mjs";

const {
  BACKOFF_BITS,
  CELL_BYTES,
  CODE_BITS,
  COST_BITS,
  fingerprint,
  firstCell,
  hashA,
  hashB,
  SEGMENT,
  secondCell,
  thirdCell,
} = await importTypeScript("ts/proof/typos/grams.ts");

/** With fewer cells to an n-gram, the table can seldom be solved. */
const SLACK = 1.12;

export const roomIn = (bytes) => Math.floor((bytes / CELL_BYTES - 3 * SEGMENT) / SLACK);

/** `size` values that stand for all of `values` (Lloyd's method), and the way to the nearest. */
function codebook(values, size) {
  const sorted = Float32Array.from(values).sort();
  const [low, high] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const centres = Array.from(
    { length: size },
    (_, code) => low + ((high - low) * (code + 0.5)) / size,
  );
  const nearest = (value, code = 0) => {
    while (code + 1 < size && 2 * value > centres[code] + centres[code + 1]) code++;
    return code;
  };
  for (let round = 0; round < 30; round++) {
    const [sums, counts] = [new Float64Array(size), new Float64Array(size)];
    for (let at = 0, code = 0; at < sorted.length; at++) {
      code = nearest(sorted[at], code);
      sums[code] += sorted[at];
      counts[code]++;
    }
    for (let code = 0; code < size; code++)
      if (counts[code] > 0) centres[code] = sums[code] / counts[code];
  }
  return { centres, nearest };
}

/** Takes away, one by one, an entry that has a cell to itself; then fills the cells in reverse. */
function solve(entries, size) {
  const cellsOf = (entry) => {
    const first = firstCell(entries.a[entry], size - 2 * SEGMENT);
    return [first, secondCell(first, entries.b[entry]), thirdCell(first, entries.b[entry])];
  };
  const [users, xored] = [new Int32Array(size), new Int32Array(size)];
  for (let entry = 0; entry < entries.a.length; entry++)
    for (const cell of cellsOf(entry)) {
      users[cell]++;
      xored[cell] ^= entry;
    }
  const waiting = [...users.keys()].filter((cell) => users[cell] === 1);
  const freed = [];
  while (waiting.length > 0) {
    const own = waiting.pop();
    if (users[own] !== 1) continue;
    freed.push(own);
    for (const cell of cellsOf(xored[own])) {
      if (cell !== own) xored[cell] ^= xored[own];
      if (--users[cell] === 1) waiting.push(cell);
    }
  }
  if (freed.length < entries.a.length) return undefined;
  const values = new Int32Array(size);
  for (const own of freed.reverse())
    values[own] = cellsOf(xored[own]).reduce(
      (value, cell) => value ^ values[cell],
      entries.value[xored[own]],
    );
  // The reader takes four bytes at a time, so there is one to spare.
  const bytes = Buffer.alloc(CELL_BYTES * size + 1);
  for (let cell = 0; cell < size; cell++)
    bytes.writeUIntLE(values[cell], CELL_BYTES * cell, CELL_BYTES);
  return bytes;
}

export function storeLevels(levels) {
  const [first] = levels;
  const singles = new Float32Array(3 * first.length);
  for (let symbol = 0; symbol < first.length; symbol++)
    singles.set(
      [
        -Math.log(first.probability[symbol]),
        -Math.log(first.backoff[symbol]),
        Math.log1p(first.count[symbol]),
      ],
      3 * symbol,
    );

  const [costs, backoffs, entries] = [[], [], { a: [], b: [], value: [] }];
  let below = { a: first.symbol, b: first.symbol };
  for (const { length, kept, symbol, suffix, probability, backoff } of levels.slice(1)) {
    const grams = [];
    for (let gram = 0; gram < length; gram++) if (kept[gram]) grams.push(gram);
    const isContext = (gram) => backoff !== undefined && backoff[gram] !== 1;
    const costBook = codebook(
      grams.map((gram) => -Math.log(probability[gram])),
      1 << COST_BITS,
    );
    const backoffBook = codebook(
      grams.filter(isContext).map((gram) => -Math.log(backoff[gram])),
      (1 << BACKOFF_BITS) - 1,
    );
    costs.push(...costBook.centres);
    backoffs.push(0, ...backoffBook.centres);
    const [a, b] = [new Int32Array(length), new Int32Array(length)];
    for (const gram of grams) {
      a[gram] = hashA(below.a[suffix[gram]], symbol[gram]);
      b[gram] = hashB(below.b[suffix[gram]], symbol[gram]);
      entries.a.push(a[gram]);
      entries.b.push(b[gram]);
      entries.value.push(
        (fingerprint(a[gram], b[gram]) << CODE_BITS) |
          (costBook.nearest(-Math.log(probability[gram])) << BACKOFF_BITS) |
          (isContext(gram) ? 1 + backoffBook.nearest(-Math.log(backoff[gram])) : 0),
      );
    }
    below = { a, b };
  }

  const segments = Math.ceil((SLACK * entries.a.length) / SEGMENT) + 2;
  for (let more = 0; more < 8; more++) {
    const grams = solve(entries, SEGMENT * (Math.max(3, segments) + more));
    if (grams)
      return {
        singles,
        costs: Float32Array.from(costs),
        backoffs: Float32Array.from(backoffs),
        grams,
      };
  }
  throw new Error("The table of n-grams cannot be solved: two of them have the same hashes.");
}
