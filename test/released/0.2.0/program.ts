// A program written against the types that this release added. It must go on compiling.

import {
  type BookLoss,
  type BookOptions,
  type BookSource,
  type Epub,
  toEpub,
} from "tree-sitter-aozora/book";
import { type Capture, load, type Match, type ParseOptions } from "tree-sitter-aozora/toolkit";

const is = <T>(value: T): T => value;

const doc = (await load()).parse("", is<ParseOptions>({ dialect: "web", header: true }));
is<Capture[]>(doc.query("", { start: 0, end: 1 }));
for (const match of doc.matches("", { start: 0 }))
  is<
    Record<"pattern" | "start" | "end", number> & {
      captures: Record<string, Capture>;
      all: Capture[];
    }
  >(is<Match>(match));
doc.diagnostics({
  rules: ["novel"],
  orthography: "old",
  vertical: true,
  library: new Uint8Array(),
  limit: 1,
  around: 0,
});
doc.toHtml({ title: "", author: "", autoUpright: true, notes: "end" });

const source: BookSource = {
  input: "",
  name: "",
  from: "markdown",
  dialect: "web",
  header: true,
  encoding: "utf-8",
  images: () => undefined,
};
const options: BookOptions = {
  title: "",
  author: "",
  horizontal: true,
  notes: "none",
  cover: new Uint8Array(),
};
const epub: Epub = await toEpub([source, ""], options);
is<{ bytes: Uint8Array; title: string }>(epub);
is<{ source: number; line: number; message: string }[]>(is<BookLoss[]>(epub.losses));
