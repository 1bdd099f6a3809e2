import { reasonOf, UsageError } from "../files/errors.ts";
import type { Notice } from "../files/notices.ts";
import { takeNotices } from "../files/notices.ts";
import { displayName } from "../files/paths.ts";
import type { Failure, Report } from "../report/report.ts";
import type { Message } from "../report/words.ts";
import { say } from "./locale.ts";

import { oneLine } from "./terminal.ts";

/** A line for the user, apart from the results. */
export const tell = (message: Message | string): void =>
  void process.stderr.write(`${oneLine(say(message))}\n`);

/** A line about the command as a whole, rather than about a file. */
export const advise = (said: Message): void =>
  void process.stderr.write(`aozora-ts: ${oneLine(say(said))}\n`);

export function fail(error: unknown, subject?: string): void {
  process.stderr.write(
    `aozora-ts: ${oneLine(`${subject ? `${subject}: ` : ""}${say((error as Failure).said ?? reasonOf(error))}`)}\n`,
  );
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

/** Each message once, with its lines. */
export function warn(notices: (Notice | Report)[], file: string): void {
  const lines = new Map<string, Set<number | undefined>>();
  for (const each of notices) {
    const message = say("message" in each ? each.message : each);
    lines.set(message, (lines.get(message) ?? new Set()).add(each.line));
  }
  for (const [message, [first, ...more]] of lines) {
    const place = `${displayName(file)}${first === undefined ? "" : `:${first}`}`;
    process.stderr.write(
      `${oneLine(`${place}: ${message}`)}${more.length > 0 ? ` ${say(`(also on ${more.join(", ")})`)}` : ""}\n`,
    );
  }
}

/** A file that fails is reported, and the others go on. */
export async function eachFile(
  files: string[],
  handle: (file: string) => Promise<void>,
): Promise<void> {
  for (const file of files) {
    try {
      await handle(file);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      fail(error, displayName(file));
    }
    warn(takeNotices(), file);
  }
}
