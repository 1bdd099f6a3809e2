import { project } from "../../conformance/project.ts";
import { sanitize } from "../../conformance/sanitize.ts";
import { reasonOf } from "../../files/errors.ts";
import { expandFolders } from "../../files/folders.ts";
import { type InputOptions, readText } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { refuseToOverwrite, writeAtomically } from "../../files/outputs.ts";
import { displayName } from "../../files/paths.ts";
import { type Comparison, comparisonPage, share, Tally } from "../../scoring/comparison.ts";
import { compareWork } from "../../scoring/disagreements.ts";
import { askPeer, inParallel, type PeerFlags } from "../../scoring/peer.ts";
import { loadBackend } from "../../syntax/load.ts";
import { fail } from "../failure.ts";
import { say } from "../locale.ts";
import { oneLine, paint, plural, print } from "../terminal.ts";

export interface CompareFlags extends InputOptions, Required<PeerFlags> {
  json?: boolean;
  html?: string;
}

function summary({ works, agreement, kinds }: Comparison): string {
  const brief = (text: string): string => oneLine([...text].slice(0, 100).join("")) || "-";
  const sections = Object.entries(agreement).map(([axis, counts]) => {
    const rows = kinds
      .filter((kind) => kind.axis === axis)
      .map(
        ({ kind, count, works, example }) =>
          `${String(count).padStart(8)}  ${oneLine(say(`${kind}, in ${plural(works, "work")}`))} (${oneLine(example.file)})\n` +
          `${paint("32", "ours".padStart(16))}  ${brief(example.ours)}\n${paint("33", "theirs".padStart(16))}  ${brief(example.theirs)}\n`,
      );
    return `${paint("1", axis)}: ${say(`${share(counts)} of their ${counts.theirs} are ours too`)}\n${rows.join("")}\n`;
  });
  return `${sections.join("")}${say(`${plural(kinds.length, "kind")} of disagreement (ours / theirs) in ${plural(works, "work")}`)}\n`;
}

export async function compare(paths: string[], flags: CompareFlags): Promise<void> {
  const files = expandFolders(paths);
  refuseToOverwrite(files, [flags.html]);
  const { engine } = await loadBackend(undefined, false);
  const tally = new Tally();
  await inParallel(files, async (path) => {
    const file = displayName(path);
    try {
      // Both get the sanitized text, so that it does not matter which text their offsets refer to.
      const { buffer } = sanitize(engine, await readText(path, flags));
      const { text } = buffer;
      buffer.dispose();
      const theirs = await askPeer(flags.run, text, flags.timeout);
      tally.add(file, compareWork(project(engine, text), theirs));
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
