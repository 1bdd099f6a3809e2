import { withLine } from "../ts/assist/words.ts";
import { convert, type WriteOptions } from "../ts/formats/convert.ts";
import { WRITABLE } from "../ts/formats/names.ts";
import { message } from "../ts/report/words.ts";
import type { Document } from "../ts/toolkit.ts";
import { chosenDialect, element, showError, shown, showStatus } from "./page.ts";

const SHOWN_LOSSES = 200;
const COPIED = message("Copied.", "コピーしました。");

const format = element<HTMLSelectElement>("format");
const converted = element<HTMLTextAreaElement>("converted");

format.append(...WRITABLE.map((name) => new Option(name, name, false, name === "kakuyomu")));
element("copy").onclick = () =>
  navigator.clipboard.writeText(converted.value).then(() => showStatus(COPIED), showError);

export function showConverted(doc: Document): void {
  convert(doc.text, { to: format.value as WriteOptions["to"], dialect: chosenDialect() }).then(
    ({ text, reports }) => {
      converted.value = text;
      const lines = reports.slice(0, SHOWN_LOSSES).map(withLine);
      const more = reports.length - lines.length;
      if (more > 0) lines.push(message("{more} more", "ほか {more} 件", { more }));
      element("losses").replaceChildren(
        ...lines.map((line) =>
          Object.assign(document.createElement("li"), { textContent: shown(line) }),
        ),
      );
    },
    showError,
  );
}
