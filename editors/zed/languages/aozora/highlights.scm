; Generated from queries/highlights.scm.

[(legend) (colophon)] @text.literal
(base) @variable.special
(reading) @string
[(gaiji) (gaiji_note)] @constant
[(accent) (accent_dot) (angle_quote)] @string.special
(kunojiten) @string.escape
[(emphasis) (strikethrough) (web_emphasis)] @attribute
(bold) @emphasis.strong
(italic) @emphasis
(size) @type
(heading) @title
[(indent) (align_end) (line_width) (center) (columns) (table) (aside)] @keyword
[(page_break) (line_break) (body_end) (divider) (space)] @punctuation.special
[(upright) (warichu) (horizontal) (box) (script) (fraction) (unrotated) (voiced)] @function
[(kaeriten) (okurigana)] @operator
[(side_note) (left_ruby) (ruby_note)] @property
[(image) (caption)] @link_text
(path) @link_uri
[(correction) (sic)] @comment.doc
(note) @comment
(target) @label
[(amount) (address) (dimensions)] @number

(ruby ["｜" "《" "》"] @punctuation.bracket)

[(stray) (lookalike)] @hint

; A legend or colophon talks about notation, so a lone bracket there is no slip.
(legend (line [(stray) (lookalike)] @text.literal))
(colophon (line [(stray) (lookalike)] @text.literal))

((lookalike) @punctuation.bracket (#eq? @punctuation.bracket "|"))
