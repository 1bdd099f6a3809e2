import { about, UsageError, withName } from "../files/errors.ts";
import { displayName } from "../files/paths.ts";
import type { Report } from "../report/report.ts";
import type { Message } from "../report/words.ts";
import { message } from "../report/words.ts";
import { say } from "./locale.ts";
import { oneLine } from "./terminal.ts";

/** A line for the user, apart from the results. */
export const tell = (said: Message): void => void process.stderr.write(`${oneLine(say(said))}\n`);

/** A line about the command as a whole, rather than about a file. */
export const advise = (said: Message): void =>
  void process.stderr.write(`aozora-ts: ${oneLine(say(said))}\n`);

export function fail(error: unknown, subject?: string): void {
  advise(subject ? about(subject, error) : withName(error));
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

/** Each message once, with its lines. */
export function warn(reports: Report[], file: string): void {
  const lines = new Map<string, Set<number | undefined>>();
  for (const each of reports) {
    const text = say(each);
    lines.set(text, (lines.get(text) ?? new Set()).add(each.line));
  }
  for (const [text, [first, ...more]] of lines) {
    const place = `${displayName(file)}${first === undefined ? "" : `:${first}`}`;
    const also = message(" (also on {lines})", "（ほかに {lines} 行目）", {
      lines: more.join(", "),
    });
    process.stderr.write(`${oneLine(`${place}: ${text}`)}${more.length > 0 ? say(also) : ""}\n`);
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
  }
}
