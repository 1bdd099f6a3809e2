import { convert, type WriteOptions } from "../ts/formats/convert.ts";
import { WRITABLE } from "../ts/formats/names.ts";
import type { Document } from "../ts/toolkit.ts";
import { chosenDialect, element, say, showError, showStatus } from "./page.ts";

const SHOWN_LOSSES = 200;

const format = element<HTMLSelectElement>("format");
const converted = element<HTMLTextAreaElement>("converted");

format.append(...WRITABLE.map((name) => new Option(name, name, false, name === "kakuyomu")));
element("copy").onclick = () =>
  navigator.clipboard.writeText(converted.value).then(() => showStatus("Copied."), showError);

export function showConverted(doc: Document): void {
  convert(doc.text, { to: format.value as WriteOptions["to"], dialect: chosenDialect() }).then(
    ({ text, losses }) => {
      converted.value = text;
      const lines = losses
        .slice(0, SHOWN_LOSSES)
        .map(({ line, message }) => `Line ${line}: ${message}`);
      if (losses.length > SHOWN_LOSSES) lines.push(`${losses.length - SHOWN_LOSSES} more`);
      element("losses").replaceChildren(
        ...lines.map((line) =>
          Object.assign(document.createElement("li"), { textContent: say(line) }),
        ),
      );
    },
    showError,
  );
}
