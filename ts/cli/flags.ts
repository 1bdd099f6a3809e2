/** Whether the user gave a flag, by the name of its value. */
export type Given = (name: string) => boolean;

export function warnOfIdle(names: string[], where: string): void {
  for (const name of names)
    process.stderr.write(
      `aozora-ts: --${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)} has no effect ${where}\n`,
    );
}
