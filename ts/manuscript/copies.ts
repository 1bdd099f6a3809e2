// Finds a file in which the chapters have been joined, as for a printer or a converter.

import { type Folder, nameOf, withoutExtension } from "./folder.ts";
import { isChapterName } from "./names.ts";

/** Bounds on the reading, which a folder of thousands of works would otherwise make slow. */
const [MOST_CANDIDATES, MOST_COMPARED] = [8, 60];
const [SAMPLES, SAMPLE_LENGTH, SHORTEST] = [7, 16, 6];

/** A joined copy is often in another notation, or has other breaks. */
const lettersOf = (text = ""): string => text.replace(/[^\p{L}\p{N}]+/gu, "");

function holds(whole: string, part: string): boolean {
  if (part.length < SHORTEST || part.length >= whole.length) return false;
  const step = Math.max(0, part.length - SAMPLE_LENGTH) / (SAMPLES - 1);
  const found = Array.from({ length: SAMPLES }, (_, index) => Math.floor(index * step)).filter(
    (start) => whole.includes(part.slice(start, start + SAMPLE_LENGTH)),
  );
  return found.length > SAMPLES / 2;
}

const isRange = (name: string): boolean => /\d[章話]?[~〜～]|[全結統]/.test(name.normalize("NFKC"));

/** Each copy, and whether it has much text that the other files lack. */
export function joinedCopies(folder: Folder, files: string[]): Map<string, boolean> {
  const copies = new Map<string, boolean>();
  const suspects = files.filter((file) => {
    const name = withoutExtension(nameOf(file));
    return !isChapterName(name) || isRange(name);
  });
  if (files.length < 3 || suspects.length === 0) return copies;
  const read = new Map<string, string>();
  const letters = (file: string): string =>
    read.get(file) ?? (read.set(file, lettersOf(folder.text(file))).get(file) as string);
  const largest = suspects.sort((a, b) => folder.size(b) - folder.size(a));
  for (const file of largest.slice(0, MOST_CANDIDATES)) {
    const size = folder.size(file);
    const smaller = files.filter((each) => folder.size(each) < size && !copies.has(each));
    if (smaller.length < 2) continue;
    const held = smaller
      .slice(0, MOST_COMPARED)
      .map(letters)
      .filter((part) => holds(letters(file), part));
    if (new Set(held).size < 2) continue;
    const others = smaller.reduce((total, each) => total + folder.size(each), 0);
    copies.set(file, size > 2 * others);
  }
  return copies;
}
