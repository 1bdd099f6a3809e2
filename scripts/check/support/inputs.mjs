import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The text files in a folder and below it. */
export function worksIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".txt"));
  if (files.length === 0) throw new Error(`${folder} holds no .txt file.`);
  return files.sort().map((file) => join(folder, file));
}

/** The script's one argument. */
export function argument(usage) {
  if (process.argv[2]) return process.argv[2];
  console.error(`Usage: ${usage}`);
  process.exit(2);
}
