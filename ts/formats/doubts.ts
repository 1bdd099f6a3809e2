import type { Loss } from "../model/losses.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";

const DOUBTS = ["web-dialect", "doubtful-accent", "doubtful-header", "doubtful-colophon"];

/** Where the reading itself may have changed what the writer meant, whatever the target. */
export const doubtsAsLosses = (diagnostics: Diagnostic[]): Loss[] =>
  diagnostics
    .filter(({ code }) => DOUBTS.includes(code))
    .map(({ line, message, hint }) => ({ line, message: `${message}. ${hint}` }));
