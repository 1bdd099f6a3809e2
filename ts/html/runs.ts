// A browser lays out all of a page before it shows any. It skips a run that is out of sight.

/** In characters of HTML. A shorter page opens at once as it is. */
const RUN = 8000;
const LONG = 5 * RUN;

/** About how many lines of the page some HTML fills. The browser measures it once it is in sight. */
export function estimateLines(html: string): number {
  const count = (piece: string): number => {
    let found = 0;
    for (let at = html.indexOf(piece); at >= 0; at = html.indexOf(piece, at + 1)) found++;
    return found;
  };
  const [markupOfRuby, markupOfLine, lineLength] = [46, 8, 40];
  const lines = count("\n");
  const characters = html.length - markupOfRuby * count("<rt>") - markupOfLine * lines;
  return Math.ceil(Math.max(lines, characters / lineLength + lines / 2));
}

/** Joins the HTML of blocks. One that is long has runs of its own. */
export function inRuns(blocks: string[]): string {
  if (blocks.reduce((sum, { length }) => sum + length, 0) < LONG) return blocks.join("");
  let [html, run] = ["", ""];
  const flush = (): void => {
    if (run)
      html += `<div class="aozora-run" style="--lines:${estimateLines(run)}">\n${run}</div>\n`;
    run = "";
  };
  for (const block of blocks) {
    if (run.length + block.length > RUN) flush();
    if (block.length >= LONG && block.includes('class="aozora-run"')) html += block;
    else run += block;
  }
  flush();
  return html;
}
