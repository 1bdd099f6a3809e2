import { reporter } from "../../report/report.ts";
import { words } from "../../report/words.ts";

// biome-ignore format: a table
export const lineReport = reporter("warning", {
  "glyph-missing": { ...words("no font has the character {character} ({code}); a box is printed in its place", "文字「{character}」（{code}）を含むフォントがないため、代わりに四角い記号を印字します"),
    why: words("A PDF holds the shapes of its characters. Install a font that has this one, choose such a font with --font, or use another character.", "PDF には文字の形が埋め込まれます。この文字を含むフォントをインストールするか、--font で指定するか、別の文字に置き換えてください。") },
});
