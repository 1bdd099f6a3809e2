const LINE_FORMATS = ["kakuyomu", "narou", "pixiv", "parens", "interlinear"] as const;

export const READABLE = ["aozora", ...LINE_FORMATS, "markdown"] as const;
export const WRITABLE = ["aozora", "html", "text", "json", ...LINE_FORMATS, "pandoc"] as const;

export type LineFormatName = (typeof LINE_FORMATS)[number];

export const RUBY_MODES = ["drop", "reading", "keep"] as const;
export type RubyMode = (typeof RUBY_MODES)[number];
