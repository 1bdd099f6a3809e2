// Fonts have no vertical form of “ ”, and give the ゛ of あ゛ a cell of its own. This mends both in
// finished HTML, so that it serves what markdown-it writes too.

const CONCERNED = /[“”゛゜ﾞﾟ]/;
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}、-〕ー！-～]/u;
const VOICED = /([ぁ-ゖァ-ヺー])([゛゜ﾞﾟ])/g;

/** Their text is not set vertically, or is no prose. */
const SETTLED =
  /^<(?:code|pre|script|style|textarea)\b|class="[^"]*aozora-(?:container-)?(?:combine-upright|yokogumi)/;
const BESIDE = /^<r[tp]\b|class="aozora-note/;
const BREAK = /^<\/?(?:p|div|li|t[dh]|h\d)\b/;
const VOID = /^<(?:br|hr|img|input|wbr|!)/;

/** The form of each quotation mark of a paragraph, by its offset. Those of Latin text stay. */
function quotesIn(text: string): Map<number, string> {
  const forms = new Map<number, string>();
  const marks = [...text.matchAll(/[“”]/g)].map(({ index }) => index);
  for (let each = 0; each < marks.length; each++) {
    const [at, next] = [marks[each], marks[each + 1]];
    // An input method often gives ” for both ends.
    const paired = text[next] === "”";
    const opens = paired || text[at] === "“";
    const quoted = opens ? text.slice(at, next) : text.slice(marks[each - 1] ?? 0, at);
    if (JAPANESE.test(quoted)) {
      forms.set(at, opens ? "〝" : "〟");
      if (paired) forms.set(next, "〟");
    }
    if (paired) each++;
  }
  return forms;
}

/** Some fonts would stand it upright, beside Latin text that lies on its side. */
const sideways = (mark: string): string => `<span class="aozora-latin-quote">${mark}</span>`;

/** Sets the pieces of text at `places`, which read as one. */
function setRun(pieces: string[], places: number[]): void {
  const forms = quotesIn(places.map((place) => pieces[place]).join(""));
  let offset = 0;
  for (const place of places) {
    const piece = pieces[place];
    pieces[place] = piece
      .replace(/[“”]/g, (mark, at: number) => forms.get(offset + at) ?? sideways(mark))
      .replace(VOICED, '<span class="aozora-voiced">$1<span>$2</span></span>');
    offset += piece.length;
  }
}

export function verticalForms(html: string): string {
  if (!CONCERNED.test(html)) return html;
  // Text is at the even places, and tags are between.
  const pieces = html.split(/(<[^<>]*>)/);
  const open: string[] = [];
  const paragraph: number[] = [];
  for (const [place, piece] of pieces.entries()) {
    if (place % 2 === 1) {
      if (BREAK.test(piece)) setRun(pieces, paragraph.splice(0));
      if (piece.startsWith("</")) open.pop();
      else if (!VOID.test(piece)) open.push(piece);
    } else if (piece !== "" && !open.some((tag) => SETTLED.test(tag))) {
      if (open.some((tag) => BESIDE.test(tag))) setRun(pieces, [place]);
      else paragraph.push(place);
    }
  }
  setRun(pieces, paragraph);
  return pieces.join("");
}
