import { reporter } from "../report/report.ts";
import { words } from "../report/words.ts";

// biome-ignore format: a table
export const pdfReport = reporter("warning", {
  "image-undecodable": { ...words("{image} is damaged or too large, so its place on page {page} of the PDF is left empty", "{image}は壊れているか大きすぎるため、PDF の {page} ページのその場所は空白になります"),
    why: words("The file starts as an image does, but its content cannot be read, or has over 150 million pixels. Save it again.", "画像ファイルの内容を読み込めないか、1 億 5000 万画素を超えています。保存し直してください。") },
});
