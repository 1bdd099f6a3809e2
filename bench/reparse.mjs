import { importTypeScript } from "../scripts/build/import-typescript.mjs";
import { median, ms, places, table, time, times } from "./measure.mjs";

/** The tree alone, without what the toolkit derives from it. */
export async function reparse(novels, runtimes, baselines) {
  const { loadBackend, Syntax } = await importTypeScript(
    "ts/syntax/load.ts",
    "ts/syntax/engine.ts",
  );
  const rows = [];
  for (const { name, texts } of novels) {
    for (const { runtime } of runtimes) {
      const syntax = new Syntax((await loadBackend(runtime, false)).engine);
      syntax.replace(0, 0, texts[0]);
      const took = median(
        places(texts[0], 500).map((at) => time(() => syntax.replace(at, at, "あ"))),
      );
      syntax.dispose();
      rows.push({
        work: name,
        runtime,
        reparse: ms(took),
        "against the reference's parse": times(baselines.get(name).parse / took),
      });
    }
  }
  table("The tree's reparse after a keystroke, in ms (median of 500 places)", rows);
}
