; Generated from queries/highlights.scm.

[(legend) (colophon)] @markup.raw.block
(base) @variable.other.member
(reading) @string
[(gaiji) (gaiji_note)] @constant
[(accent) (accent_dot) (angle_quote)] @string.special
(kunojiten) @constant.character.escape
[(emphasis) (strikethrough) (web_emphasis)] @attribute
(bold) @markup.bold
(italic) @markup.italic
(size) @type
(heading) @markup.heading
[(indent) (align_end) (line_width) (center) (columns) (table) (aside)] @keyword
[(page_break) (line_break) (body_end) (divider) (space)] @punctuation.special
[(upright) (warichu) (horizontal) (box) (script) (fraction) (unrotated) (voiced)] @function
[(kaeriten) (okurigana)] @operator
[(side_note) (left_ruby) (ruby_note)] @label
[(image) (caption)] @markup.link.text
(path) @markup.link.url
[(correction) (sic)] @comment.block.documentation
(note) @comment
(target) @markup.quote
[(amount) (address) (dimensions)] @constant.numeric

(ruby ["｜" "《" "》"] @punctuation.bracket)

[(stray) (lookalike)] @error

; A legend or colophon talks about notation, so a lone bracket there is no slip.
(legend (line [(stray) (lookalike)] @markup.raw.block))
(colophon (line [(stray) (lookalike)] @markup.raw.block))

((lookalike) @punctuation.bracket (#eq? @punctuation.bracket "|"))
