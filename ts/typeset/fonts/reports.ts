import { reporter } from "../../report/report.ts";
import { words } from "../../report/words.ts";

// biome-ignore format: a table
export const fontError = reporter("error", {
  "no-japanese-font": { ...words("No Japanese font was found. {advice}", "日本語のフォントが見つかりません。{advice}"),
    why: words("A PDF contains the shapes of its characters, which it takes from a font. Install a Mincho, or name a font file with --font.", "PDF にはフォントから取り出した字形を埋め込みます。明朝体をインストールするか、--font でフォントファイルを指定してください。") },
  "font-not-found": { ...words("No font is called {font}. These Japanese fonts are installed: {installed}", "{font} というフォントが見つかりません。インストール済みの日本語フォント: {installed}"),
    why: words("--font takes the name of an installed font, in English or Japanese, or the path of a font file.", "--font には、インストール済みのフォントの名前（日本語または英語）か、フォントファイルのパスを指定します。") },
  "font-damaged": { ...words("The font {font} is damaged, or is not a TrueType or OpenType font with outlines.", "フォント {font} は壊れているか、アウトラインを持つ TrueType・OpenType フォントではありません。"),
    why: words("A PDF takes .ttf, .otf, .ttc and .otc files. Web fonts (.woff, .woff2) and bitmap fonts cannot be used.", "PDF に使えるのは .ttf、.otf、.ttc、.otc です。ウェブフォント（.woff、.woff2）とビットマップフォントは使えません。") },
  "font-not-embeddable": { ...words("The font {font} does not allow embedding. Choose another.", "フォント {font} は埋め込みが許可されていません。別のフォントを指定してください。"),
    why: words("The font's maker has marked it as one that must not be put into documents.", "フォントの提供元が、文書への埋め込みを禁止する設定にしています。") },
});
