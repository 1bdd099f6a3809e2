// Packs pieces of HTML into files of a size that every reader opens, and links the files up.

/** In bytes. The rest of 256 KB is for the head, and for the file names that links get. */
export const ROOM = 210_000;

/** In characters, so that any piece fits a file. */
export const LONGEST_PIECE = ROOM / 3;

const encoder = new TextEncoder();
const scratch = new Uint8Array(ROOM);

export const sizeOf = (html: string): number =>
  html.length > LONGEST_PIECE
    ? encoder.encode(html).length
    : encoder.encodeInto(html, scratch).written;

export const fits = (html: string): boolean => html.length <= LONGEST_PIECE || sizeOf(html) <= ROOM;

/** A new file is a new page, so it starts at a heading or after a blank line if one is near. */
function bestCut(pieces: string[]): number {
  const late = (test: (piece: string, index: number) => boolean): number | undefined => {
    const index = pieces.findLastIndex(test);
    return index > pieces.length / 4 ? index : undefined;
  };
  const isHeading = (piece = ""): boolean => piece.includes('class="aozora-heading');
  return (
    late((piece, index) => isHeading(piece) && !isHeading(pieces[index - 1])) ??
    late((_, index) => pieces[index - 1] === "<p><br/></p>\n") ??
    pieces.length
  );
}

export function pack(pieces: string[]): string[] {
  if (pieces.reduce((sum, { length }) => sum + length, 0) <= LONGEST_PIECE)
    return pieces.length > 0 ? [pieces.join("")] : [];
  const files: string[] = [];
  const open: string[] = [];
  let size = 0;
  for (const piece of pieces) {
    const own = sizeOf(piece);
    while (open.length > 0 && size + own > ROOM) {
      files.push(open.splice(0, bestCut(open)).join(""));
      size = sizeOf(open.join(""));
    }
    open.push(piece);
    size += own;
  }
  return [...files, open.join("")];
}

/** Gives a function that makes each link to an id name the file that has it. */
export function linker(files: { name: string; body: string }[]): (html: string) => string {
  const homes = new Map<string, string>();
  // Text has its quotes escaped, so only attributes match.
  for (const { name, body } of files)
    for (const [, id] of body.matchAll(/ id="([^"]+)"/g)) homes.set(id, name);
  return (html) => html.replace(/ href="#([^"]+)"/g, (_, id) => ` href="${homes.get(id)}#${id}"`);
}
