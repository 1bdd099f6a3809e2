import type { EditorView } from "@codemirror/view";
import { withLine } from "../../ts/assist/words.ts";
import { convert } from "../../ts/formats/convert.ts";
import type { WRITABLE } from "../../ts/formats/names.ts";
import { type Message, message } from "../../ts/report/words.ts";
import type { Settings, ShownChapter } from "../manuscript/desk.ts";
import { element, showError, shown, showStatus, tag } from "../page.ts";

type Format = (typeof WRITABLE)[number];

// biome-ignore format: a table
const FORMATS: Record<Format, Message> = {
  kakuyomu: message("Kakuyomu", "カクヨム"),
  narou: message("Shōsetsuka ni Narō (Narou)", "小説家になろう"),
  pixiv: message("pixiv novels", "pixiv 小説"),
  aozora: message("Aozora Bunko", "青空文庫形式"),
  text: message("Plain text, without ruby", "テキスト（ルビなし）"),
  parens: message("Plain text, with readings in parentheses", "テキスト（ルビを括弧書き）"),
  html: message("Web page (HTML)", "ウェブページ（HTML）"),
  interlinear: message("Unicode ruby characters", "Unicode のルビ用制御文字"),
  json: message("Syntax tree (JSON)", "構文木（JSON）"),
  pandoc: message("Pandoc (JSON)", "Pandoc（JSON）"),
};

const SHOWN_LOSSES = 200;
const COPIED = message("Copied.", "コピーしました。");
const COPY_BY_HAND = message(
  "The browser does not let this page copy. The text is selected, so copy it yourself.",
  "このページからのコピーは許可されていません。テキストを選択しましたので、手動でコピーしてください。",
);

const format = element<HTMLSelectElement>("format");
const converted = element<HTMLTextAreaElement>("converted");

format.append(...Object.entries(FORMATS).map(([name, label]) => new Option(shown(label), name)));
element("copy").onclick = async () => {
  try {
    await navigator.clipboard.writeText(converted.value);
    showStatus(COPIED);
  } catch {
    converted.select();
    showStatus(COPY_BY_HAND, true);
  }
};

export async function showConverted(
  view: EditorView,
  { dialect }: Settings,
  from: ShownChapter["format"],
): Promise<void> {
  const options = { from, to: format.value as Format, dialect };
  const { text, reports } = await convert(view.state.doc.toString(), options).catch((error) => {
    showError(error);
    return { text: "", reports: [] };
  });
  converted.value = text;
  const lines = reports.slice(0, SHOWN_LOSSES).map(withLine);
  const more = reports.length - lines.length;
  if (more > 0) lines.push(message("{more} more", "ほか {more} 件", { more }));
  element("losses").replaceChildren(...lines.map((line) => tag("li", {}, shown(line))));
}
