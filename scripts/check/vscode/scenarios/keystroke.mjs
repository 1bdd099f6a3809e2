// The benchmark's keystroke asks for all that VS Code really asks for.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { REQUESTS } from "../../../../bench/keystroke.mjs";
import { eventually } from "../workbench.mjs";

const CHAPTER = `一［＃「一」は中見出し］\n${"　青梅《おうめ》の峠を越える。\n".repeat(50)}`;
export const files = { "峠.aozora": CHAPTER.repeat(20) };
// On the desktop, a keystroke saves nothing. In code-server it does, and a save has requests of its own.
export const settings = { "aozora.trace.server": "verbose", "files.autoSave": "off" };

/** The client's trace, which its output channel also writes to a file. */
function trace(home) {
  const logs = join(home, "user/logs");
  const log = readdirSync(logs, { recursive: true }).find((path) => path.endsWith("Aozora.log"));
  return readFileSync(join(logs, log), "utf8");
}

/** Each feature asks after a delay of its own, and the longest is two seconds. */
function quietTrace(home) {
  return eventually(async () => {
    const before = trace(home);
    await sleep(3000);
    assert.ok(trace(home) === before, "The client does not stop asking.");
    return before;
  });
}

export default async function (workbench) {
  await workbench.open("峠.aozora");
  await workbench.status("manuscript sheets").waitFor();
  await workbench.goTo(500, 10);
  const { length } = await quietTrace(workbench.home);
  await workbench.type("あ");
  await eventually(() => assert.match(trace(workbench.home).slice(length), /didChange/));
  const sent = (await quietTrace(workbench.home)).slice(length);
  const methods = [...sent.matchAll(/Sending request '(?:textDocument\/)?(\S+)/g)].map(
    ([, method]) => method,
  );
  console.log(`After a keystroke, VS Code asks for ${methods.join(", ")}.`);
  // How often it asks for each depends on timing.
  assert.deepEqual(new Set(methods), new Set(REQUESTS));
}
