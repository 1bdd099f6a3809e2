import type { Failure } from "../report/report.ts";
import { type Message, say } from "../report/words.ts";

/** The API promises a `SyntaxError` for a bad query. */
export const queryFailure = (said: Message, options?: ErrorOptions): Failure =>
  Object.assign(new SyntaxError(say(said, "en"), options), { said });
