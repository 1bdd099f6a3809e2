import { median, ms, table, time, times } from "./measure.mjs";

const WARM_UP = 2;
const ROUNDS = 9;

function parseAndRender(aozora, texts) {
  let parse = 0;
  const total = time(() => {
    for (const text of texts) {
      let doc;
      parse += time(() => {
        doc = aozora.parse(text);
      });
      // Reading a character makes V8 join the string's pieces, which is part of the work.
      const html = doc.toHtml({ fragment: true });
      html.charCodeAt(html.length >> 1);
      doc.dispose();
    }
  });
  return { parse, total };
}

export async function throughput(sets, runtimes, reference) {
  const rows = [];
  for (const { name, texts } of sets) {
    const rounds = [];
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      rounds.push([
        await reference.time(texts),
        ...runtimes.map((aozora) => parseAndRender(aozora, texts)),
      ]);
    }
    const results = ["reference", ...runtimes.map(({ runtime }) => runtime)].map(
      (parser, index) => {
        const of = (key) => median(rounds.slice(WARM_UP).map((round) => round[index][key]));
        return { parser, parse: of("parse"), total: of("total") };
      },
    );
    for (const { parser, parse, total } of results) {
      const speed = times(results[0].total / total);
      rows.push({
        work: name,
        parser,
        parse: ms(parse),
        render: ms(total - parse),
        both: ms(total),
        speed,
      });
    }
  }
  table(`Parse and render, in ms (median of ${ROUNDS})`, rows);
}
