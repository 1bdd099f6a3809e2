const PUNCTUATION = /^[\s、。，．！？!?.,…‥―：；・\p{Ps}\p{Pe}\p{Pi}\p{Pf}]$/u;

/** A space, sentence punctuation or a bracket: what stands before speech, and hardly takes ruby. */
export const isPunctuation = (text: string): boolean =>
  text.length === 1 && (text < "ぁ" || text === "・" || text > "鿿") && PUNCTUATION.test(text);

/** Most readings start with hiragana, which the first test turns away. */
export const isDot = (character: string): boolean =>
  (character < "ぁ" || character > "ヺ") && "・･•、﹅﹆丶ヽ".includes(character);

/** Where a site has no emphasis, writers type dots as the reading. */
export const isDots = (reading: string): boolean => isDot(reading[0]) && [...reading].every(isDot);
