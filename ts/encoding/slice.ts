/** A slice that parts no character from its other half, or from the marks that belong to it. */
export function sliceWhole(text: string, start: number, end: number): string {
  const rest = /^[\uDC00-\uDFFF]?\p{M}*/u;
  const after = (at: number): number => at + (rest.exec(text.slice(at, at + 8))?.[0].length ?? 0);
  return text.slice(start > 0 ? after(start) : 0, after(Math.max(0, end)));
}

let segmenter: Intl.Segmenter | undefined;

/** The characters that a reader sees. The segmenter slows down on long text, so it gets pieces. */
export function graphemes(text: string): string[] {
  const pieces =
    text.match(/[ぁ-ゖァ-ヺ一-鿿]+(?![^ぁ-ゖァ-ヺ一-鿿])|[\s\S]{1,200}[\p{M}\u200D]*/gu) ?? [];
  return pieces.flatMap((piece) => {
    if (/^[ぁ-ゖァ-ヺ一-鿿]+$/.test(piece)) return [...piece];
    segmenter ??= new Intl.Segmenter();
    return Array.from(segmenter.segment(piece), ({ segment }) => segment);
  });
}
