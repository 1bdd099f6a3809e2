import type { Message } from "../report/words.ts";
import { say } from "./locale.ts";

/** Work that is over sooner needs no word. */
const QUIET_SECONDS = 2;
/** In a log, each report is a line. */
const SECONDS_BETWEEN_LINES = 10;

/** Says what is being done and for how long, for work that cannot say how much is left. */
export async function withProgress<T>(
  work: (onStage: (stage: Message) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const start = Date.now();
  let [stage, said] = ["", Number.NEGATIVE_INFINITY];
  const timer = setInterval(() => {
    const seconds = Math.round((Date.now() - start) / 1000);
    if (
      !stage ||
      seconds < QUIET_SECONDS ||
      (!stderr.isTTY && seconds - said < SECONDS_BETWEEN_LINES)
    )
      return;
    said = seconds;
    stderr.write(stderr.isTTY ? `\r\x1b[K${stage}… ${seconds} s` : `${stage}… ${seconds} s\n`);
  }, 500);
  try {
    return await work((next) => {
      [stage, said] = [say(next), Number.NEGATIVE_INFINITY];
    });
  } finally {
    clearInterval(timer);
    if (stderr.isTTY && stage) stderr.write("\r\x1b[K");
  }
}
