import { type Message, message } from "../report/words.ts";
import { advise } from "./failure.ts";

/** Whether the user gave a flag, by the name of its value. */
export type Given = (name: string) => boolean;

export function warnOfIdle(names: string[], where: Message): void {
  for (const name of names) {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    advise(
      message("--{flag} has no effect {where}", "{where}では --{flag} は無視されます", {
        flag,
        where,
      }),
    );
  }
}
