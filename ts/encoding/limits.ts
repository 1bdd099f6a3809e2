import type { Report } from "../report/report.ts";
import { type Message, message, say } from "../report/words.ts";
import { encodingReport } from "./reports.ts";

export type ErrorCode = "undecodable" | "binary" | "too-large" | "too-deep";

/** Input that the toolkit refuses. Mistakes in the notation are diagnostics, not errors. */
export class AozoraError extends Error {
  override name = "AozoraError";
  readonly code: ErrorCode;
  /** @internal */
  readonly said: Report;

  constructor(code: ErrorCode, message: Message | string) {
    const said = encodingReport(code, { reason: message });
    super(say(said, "en"));
    this.said = said;
    this.code = code;
  }
}

/** In bytes of a file, and in UTF-16 units of a text. */
export const MAX_SIZE = 64 * 1024 * 1024;
export const MAX_LINES = 1_000_000;
export const MAX_DEPTH = 100;

export function checkSize(size: number): void {
  if (size > MAX_SIZE)
    throw new AozoraError(
      "too-large",
      message("The text is over the limit of 64 MB.", "テキストが上限の 64 MB を超えています。"),
    );
}

export function checkLines(count: number): void {
  if (count > MAX_LINES)
    throw new AozoraError(
      "too-large",
      message(
        "The text is over the limit of a million lines.",
        "テキストが上限の 100 万行を超えています。",
      ),
    );
}
