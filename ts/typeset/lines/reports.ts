import { reporter } from "../../report/report.ts";
import { words } from "../../report/words.ts";

// biome-ignore format: a table
export const lineReport = reporter("warning", {
  "glyph-missing": { ...words("no font has the character {character} ({code}); a box is printed in its place", "文字「{character}」（{code}）を含むフォントがないため、代わりに四角い記号を印字します"),
    why: words("A PDF holds the shapes of its characters. Install a font that has this one, choose such a font with --font, or use another character.", "PDF には文字の形が埋め込まれます。この文字を含むフォントをインストールするか、--font で指定するか、別の文字に置き換えてください。") },
  "glyph-simplified": { ...words("no font has the form {character} ({code}); the plain character is printed", "「{character}」（{code}）の字形を含むフォントがないため、基本の字形で印字します"),
    why: words("The character has a variation selector or a combining mark. IPAmj Mincho has many of the forms that are used in names.", "異体字セレクタまたは結合文字の付いた文字です。人名に使われる異体字の多くは IPAmj明朝に収録されています。") },
});
