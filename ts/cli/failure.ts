import { reasonOf, UsageError } from "../files/errors.ts";
import { displayName } from "../files/inputs.ts";
import { oneLine } from "./terminal.ts";

export function fail(error: unknown, subject?: string): void {
  process.stderr.write(
    `aozora-ts: ${oneLine(`${subject ? `${subject}: ` : ""}${reasonOf(error)}`)}\n`,
  );
  process.exitCode = error instanceof UsageError ? 2 : 1;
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
