const LINE_FORMATS = ["kakuyomu", "narou", "pixiv", "parens", "interlinear"] as const;

export const READABLE = ["aozora", ...LINE_FORMATS, "markdown"] as const;
export const WRITABLE = ["aozora", "html", "text", "json", ...LINE_FORMATS, "pandoc"] as const;

export type LineFormatName = (typeof LINE_FORMATS)[number];
