/** A slice that neither starts nor ends inside a surrogate pair. */
export function sliceWhole(text: string, start: number, end: number): string {
  return text.slice(Math.max(0, start), end).replace(/^[\uDC00-\uDFFF]|[\uD800-\uDBFF]$/g, "");
}
