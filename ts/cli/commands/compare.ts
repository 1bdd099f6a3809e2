import { project } from "../../conformance/project.ts";
import { DEFAULT_REVISION, type Revision, RULES } from "../../conformance/revisions.ts";
import { sanitize } from "../../conformance/sanitize.ts";
import { reasonOf } from "../../files/errors.ts";
import { expandFolders } from "../../files/folders.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { refuseToOverwrite, writeAtomically } from "../../files/outputs.ts";
import { displayName } from "../../files/paths.ts";
import { expandArguments } from "../../files/wildcards.ts";
import { filled, words } from "../../report/words.ts";
import { type Comparison, comparisonPage, share, Tally } from "../../scoring/comparison.ts";
import { compareWork } from "../../scoring/disagreements.ts";
import { askPeer, inParallel, type PeerFlags } from "../../scoring/peer.ts";
import { loadBackend } from "../../syntax/load.ts";
import { fail } from "../failure.ts";
import { say } from "../locale.ts";
import { readAndWarn } from "../read.ts";
import { oneLine, paint, print } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  kind: words("{kind}, in {works:work}", "{kind}（{works:作品}）"),
  shared: words("{share} of their {theirs} are ours too", "比較相手の {theirs} 件のうち {share} が一致"),
  total: words("{kinds:kind} of disagreement (ours / theirs) in {works:work}", "{works:作品}に {kinds:種類}の相違（このパーサー / 比較相手）"),
};

export interface CompareFlags extends InputOptions, Required<PeerFlags> {
  json?: boolean;
  html?: string;
  revision?: Revision;
}

function summary({ works, agreement, kinds }: Comparison): string {
  const brief = (text: string): string => oneLine([...text].slice(0, 100).join("")) || "-";
  const sections = Object.entries(agreement).map(([axis, counts]) => {
    const rows = kinds
      .filter((kind) => kind.axis === axis)
      .map(
        ({ kind, count, works, example }) =>
          `${String(count).padStart(8)}  ${oneLine(say(filled(SAYS.kind, { kind, works })))} (${oneLine(example.file)})\n` +
          `${paint("32", "ours".padStart(16))}  ${brief(example.ours)}\n${paint("33", "theirs".padStart(16))}  ${brief(example.theirs)}\n`,
      );
    return `${paint("1", axis)}: ${say(filled(SAYS.shared, { share: share(counts), theirs: counts.theirs }))}\n${rows.join("")}\n`;
  });
  return `${sections.join("")}${say(filled(SAYS.total, { kinds: kinds.length, works }))}\n`;
}

export async function compare(paths: string[], flags: CompareFlags): Promise<void> {
  const files = expandFolders(expandArguments(paths));
  refuseToOverwrite(files, [flags.html]);
  const { engine } = await loadBackend(undefined, false);
  const { revision = DEFAULT_REVISION } = flags;
  const tally = new Tally();
  await inParallel(files, async (path) => {
    const file = displayName(path);
    try {
      // Both get the text that the revision's offsets count.
      let { text } = await readAndWarn(path, flags);
      if (!RULES[revision].originalOffsets) {
        const { buffer } = sanitize(engine, text);
        text = buffer.text;
        buffer.dispose();
      }
      const theirs = await askPeer(flags.run, text, flags.timeout);
      tally.add(file, compareWork(project(engine, text, revision), theirs));
    } catch (error) {
      tally.fail(file, reasonOf(error));
      fail(error, file);
    }
  });
  const result = tally.result();
  print(flags.json ? json(result) : summary(result));
  if (flags.html) writeAtomically(flags.html, comparisonPage(result, flags.run));
  if (result.kinds.length > 0) process.exitCode = 1;
}
