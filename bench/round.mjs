import { time } from "./measure.mjs";

/** One round of the benchmark: the milliseconds from decoded texts to their HTML. */
export function parseAndRender(aozora, texts) {
  return time(() => {
    for (const text of texts) {
      const doc = aozora.parse(text);
      // Reading a character makes V8 join the string's pieces, which is part of the work.
      const html = doc.toHtml({ fragment: true });
      html.charCodeAt(html.length >> 1);
      doc.dispose();
    }
  });
}
