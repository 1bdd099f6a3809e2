const LINE_FORMATS = ["kakuyomu", "narou", "pixiv", "parens", "interlinear"] as const;

export const READABLE = ["aozora", ...LINE_FORMATS, "markdown", "html"] as const;
export const WRITABLE = ["aozora", "html", "text", "json", ...LINE_FORMATS, "pandoc"] as const;

/** The formats that can be checked, searched and rewritten in place. */
export const SOURCE_FORMATS = ["aozora", "markdown"] as const;

export type LineFormatName = (typeof LINE_FORMATS)[number];

/** The formats that have a place for a title and an author. */
export const NAMED: readonly string[] = ["aozora", "html", "json", "pandoc"];

/** What a file's name says of its format. */
export const formatOf = (name: string): "aozora" | "markdown" | "html" =>
  /\.(md|markdown)$/i.test(name) ? "markdown" : /\.x?html?$/i.test(name) ? "html" : "aozora";
