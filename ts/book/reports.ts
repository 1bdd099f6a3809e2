import { type Kind, type Report, reporter } from "../report/report.ts";
import { type Message, message, words } from "../report/words.ts";

// biome-ignore format: a table
export const bookReport = reporter("warning", {
  "image-missing": { ...words("the image {path} is missing; its description is shown", "画像 {path} が見つからないため、代わりに説明文を表示します"),
    why: words("A book contains its images. Put the file where the text says, relative to the text's own file.", "画像は本の中に収録されます。原稿のファイルから見て、注記に書かれた場所に置いてください。") },
  "image-damaged": { ...words("the image {path} is damaged, or is not a PNG, JPEG, GIF or WebP file; its description is shown", "画像 {path} は壊れているか、PNG、JPEG、GIF、WebP 以外の形式のため、代わりに説明文を表示します"),
    why: words("A book takes only these four kinds of image. Save it again as one of them.", "本に収録できる画像はこの 4 形式だけです。いずれかの形式で保存し直してください。") },
  "image-outside-folder": { ...words("the image {path} is not in the work's folder; its description is shown", "画像 {path} は作品のフォルダーの外にあるため、代わりに説明文を表示します"),
    why: words("A text must not bring your other files into a book, and nothing is downloaded. Copy the image into the folder.", "無関係なファイルが本に入らないよう、フォルダーの外やウェブ上の画像は読み込みません。作品のフォルダーにコピーしてください。") },
  "contents-shortened": { ...words("the table of contents is too long for one file, and does not list every heading", "目次が長すぎるため、一部の見出しを省略しました"),
    why: words("Some e-book readers refuse a large file. The headings are all still in the text.", "大きなファイルを開けない電子書籍リーダーがあるためです。本文の見出しはすべて残ります。") },
  "image-not-for-kindle": { ...words("{image} is a WebP file, which Kindle does not take", "{image}は WebP 形式のため、Kindle では使えません"),
    why: words("The EPUB is valid, and has the image. For Kindle, save it again as a JPEG or PNG.", "EPUB としては正しく、画像も収録されています。Kindle で出版する場合は、JPEG か PNG で保存し直してください。") },
  "too-many-files": { ...words("the EPUB has {count:file} of text, and Kindle takes fewer than 300", "EPUB の本文が {count:ファイル}あり、Kindle の制限（300 未満）を超えています"),
    why: words("Short chapters have been joined, but each centred page needs a file of its own. For Kindle, centre fewer pages or make several volumes.", "短い章は 1 つのファイルにまとめましたが、左右中央のページはまとめられません。Kindle で出版する場合は、左右中央のページを減らすか、分冊してください。") },
  "isbn-invalid": { ...words("{isbn} is not a valid ISBN; the colophon shows it as it is", "{isbn} は ISBN として正しくありません。奥付にはそのまま記載します"),
    why: words("An ISBN has 13 or 10 digits, and the last checks the others. Look for a slip. Until it is right, an EPUB's metadata leaves it out.", "ISBN は 13 桁または 10 桁で、最後の桁は検査用の数字です。入力の誤りがないか確認してください。正しくない番号は EPUB の書誌情報には入りません。") },
  "title-guessed": { ...words("the title is taken to be 「{title}」, {author}; set them with --title and --author", "題名を「{title}」、{author}と判断しました。変更するには --title と --author を指定してください"),
    why: words("The text does not state its title, so it is taken from the first lines or the file's name.", "題名が明示されていないため、冒頭の行またはファイル名から推定しています。") },
});

export const BOOK_KINDS: Kind[] = bookReport.kinds;

export const guessedAuthor = (name: string): Message =>
  name
    ? message("and the author 「{name}」", "著者を「{name}」", { name })
    : message("with no author", "著者名なし");

export const guessedNames = (title: string, name: string): Report =>
  bookReport("title-guessed", { title, author: guessedAuthor(name) });
