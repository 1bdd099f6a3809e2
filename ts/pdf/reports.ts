import { reporter } from "../report/report.ts";
import { words } from "../report/words.ts";

// biome-ignore format: a table
export const pdfReport = reporter("warning", {
  "image-undecodable": { ...words("the image on page {page} of the PDF is damaged, so its place is left empty", "PDF の {page} ページの画像は壊れているため、その場所は空白になります"),
    why: words("The file starts as an image does, but its content cannot be read. Save it again.", "画像ファイルの内容を読み込めません。保存し直してください。") },
});
