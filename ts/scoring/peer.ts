// Runs another parser, given as a shell command.

import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { Projections } from "../conformance/projections.ts";
import { Failure } from "../report/report.ts";
import { filled, type Message, message, words } from "../report/words.ts";
import { readReply } from "./score.ts";

// biome-ignore format: a table
const SAYS = {
  late: words("Timed out after {seconds} s.", "{seconds} 秒でタイムアウトしました。"),
  long: message("The reply is over 256 MB.", "応答が 256 MB を超えています。"),
  killed: words("Killed by {signal}{detail}", "シグナル {signal} で終了しました{detail}"),
  exited: words("Exited with {status}{detail}", "終了コード {status} で終了しました{detail}"),
};

export interface PeerFlags {
  run?: string;
  timeout: number;
}

const LONGEST_REPLY = 256 * 1024 * 1024;
const running = new Set<ChildProcess>();

/** The shell's children go with it. */
function stop(child: ChildProcess): void {
  try {
    if (child.pid) process.kill(-child.pid, "SIGKILL");
  } catch {
    child.kill("SIGKILL");
  }
}

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.once(signal, () => {
    running.forEach(stop);
    process.kill(process.pid, signal);
  });
}

function execute(command: string, input: string, seconds: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, { shell: true, detached: process.platform !== "win32" });
    const chunks: Buffer[] = [];
    let [size, errors] = [0, ""];
    const giveUp = (reason: Message): void => {
      reject(new Failure(reason));
      stop(child);
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const timer = setTimeout(() => giveUp(filled(SAYS.late, { seconds })), seconds * 1000);
    running.add(child);
    child.stdout.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > LONGEST_REPLY) giveUp(SAYS.long);
      else chunks.push(chunk);
    });
    child.stderr.on("data", (chunk: Buffer) => {
      errors = (errors + chunk).slice(-2000);
    });
    child.on("error", reject);
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      running.delete(child);
      const lines = errors.trim().split("\n");
      const cause = lines.findLast((line) => /^\S*Error\b/.test(line)) ?? lines.at(-1);
      const detail = cause ? `: ${cause}` : message(".", "。");
      if (status === 0) resolve(Buffer.concat(chunks).toString());
      else if (signal) reject(new Failure(filled(SAYS.killed, { signal, detail })));
      else reject(new Failure(filled(SAYS.exited, { status: String(status), detail })));
    });
    // A parser that reads a file instead closes its stdin.
    child.stdin.on("error", () => {}).end(input);
  });
}

/** The source goes to stdin as UTF-8, and to a file that `{}` in the command stands for. */
export async function askPeer(
  command: string,
  source: string,
  seconds: number,
): Promise<Partial<Projections>> {
  if (!command.includes("{}")) return readReply(await execute(command, source, seconds));
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  try {
    const file = join(folder, "source.txt");
    writeFileSync(file, source);
    return readReply(
      await execute(
        command.replaceAll("{}", () => `"${file}"`),
        source,
        seconds,
      ),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** As many at a time as there are cores. */
export async function inParallel<T>(
  items: T[],
  handle: (item: T, index: number) => Promise<void>,
): Promise<void> {
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) await handle(item, index);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}
