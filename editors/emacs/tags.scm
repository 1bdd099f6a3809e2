; Generated from queries/tags.scm.

; 序章［＃「序章」は中見出し］
(heading target: (target) @name) @definition.section

; ［＃中見出し］序章［＃中見出し終わり］, named by its first text
(line (heading open: (keyword)) . [(text) @name (ruby base: (base) @name) (gaiji) @name]) @definition.section

; ［＃ここから中見出し］, named by its first line
(container opener: (line (heading open: (keyword)) .) . (line) @name) @definition.section
