import type { Loss } from "../model/losses.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { hintOf, type Report } from "../report/report.ts";
import { say } from "../report/words.ts";

const DOUBTS = ["web-dialect", "doubtful-accent", "doubtful-header", "doubtful-colophon"];

/** Where the reading itself may have changed what the writer meant, whatever the target. */
export const doubtsAsLosses = (diagnostics: (Diagnostic | Report)[]): Loss[] =>
  diagnostics
    .filter(({ code }) => DOUBTS.includes(code))
    .map((each) => ({
      line: each.line ?? 1,
      message:
        "args" in each
          ? `${say(each, "en")}. ${hintOf(each, "en")}`
          : `${each.message}. ${each.hint}`,
    }));
