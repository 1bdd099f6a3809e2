// A program written against the types that this release added. It must go on compiling.

import { type Pdf, type PdfOptions, toEpub, toPdf } from "tree-sitter-aozora/book";
import { type InspectOptions, inspect } from "tree-sitter-aozora/conformance";
import { convert } from "tree-sitter-aozora/formats";
import { load } from "tree-sitter-aozora/toolkit";

const is = <T>(value: T): T => value;

(await load()).parse("").diagnostics({
  rules: ["typos"],
  allow: ["Wi-Fi"],
  typos: { characters: new Uint8Array(), readings: new Uint8Array() },
});
is<{ code: string }[]>((await convert("", { to: "text" })).losses);

const colophon = { date: "", publisher: "", contact: "", printer: "", isbn: "" };
await toEpub("", { colophon });

const options: PdfOptions = {
  colophon,
  paper: [128, 182],
  landscape: true,
  grid: [40, 30],
  columns: 2,
  margins: [10],
  firstPage: 3,
  hang: false,
  print: true,
  fonts: [new Uint8Array()],
};
const pdf: Pdf = await toPdf("", options);
is<{ bytes: Uint8Array; title: string; pages: number; losses: { code: string }[] }>(pdf);
await toPdf([""], { paper: "bunko", font: "" });

const revision: InspectOptions = { revision: "a547306" };
inspect((await load()).parse(""), revision);
