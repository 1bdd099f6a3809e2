import { tell } from "./failure.ts";
import { say } from "./locale.ts";

/** Whether the user gave a flag, by the name of its value. */
export type Given = (name: string) => boolean;

export function warnOfIdle(names: string[], where: string): void {
  for (const name of names) {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    tell(`aozora-ts: ${say(`--${flag} has no effect ${where}`)}`);
  }
}
