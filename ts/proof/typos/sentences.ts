// A line is judged sentence by sentence, so that a keystroke costs one sentence.

/** Its base lies between two offsets of the text. */
export interface RubyAt {
  from: number;
  to: number;
  reading: string;
}

export interface Sentence {
  /** Where it starts in its line. */
  start: number;
  text: string;
  rubies: RubyAt[];
}

/** With the brackets that close after it. Text that never stops is cut at a comma, or else anywhere. */
const SENTENCE = /[^。]{0,300}(?:。[」』）]*|$)|[^。]{0,300}、|[^。]{300}/g;

export function sentencesOf(line: string, rubies: RubyAt[]): Sentence[] {
  const sentences: Sentence[] = [];
  let next = 0;
  for (const { 0: text, index: start } of line.matchAll(SENTENCE)) {
    if (text === "") continue;
    const own: RubyAt[] = [];
    for (; next < rubies.length && rubies[next].to <= start + text.length; next++) {
      const { from, to, reading } = rubies[next];
      if (from >= start) own.push({ from: from - start, to: to - start, reading });
    }
    sentences.push({ start, text, rubies: own });
  }
  return sentences;
}
