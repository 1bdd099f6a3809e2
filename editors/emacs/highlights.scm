; Generated from queries/highlights.scm.

[(legend) (colophon)] @shadow
(base) @font-lock-variable-name-face
(reading) @font-lock-string-face
[(gaiji) (gaiji_note)] @font-lock-constant-face
[(accent) (accent_dot) (angle_quote)] @font-lock-regexp-face
(kunojiten) @font-lock-escape-face
[(emphasis) (strikethrough) (web_emphasis)] @font-lock-preprocessor-face
(bold) @bold
(italic) @italic
(size) @font-lock-type-face
(heading) @font-lock-builtin-face
[(indent) (align_end) (line_width) (center) (columns) (table) (aside)] @font-lock-keyword-face
[(page_break) (line_break) (body_end) (divider) (space)] @font-lock-delimiter-face
[(upright) (warichu) (horizontal) (box) (script) (fraction) (unrotated) (voiced)] @font-lock-function-name-face
[(kaeriten) (okurigana)] @font-lock-operator-face
[(side_note) (left_ruby) (ruby_note)] @font-lock-property-name-face
[(image) (caption)] @link
(path) @link
[(correction) (sic)] @font-lock-doc-face
(note) @font-lock-comment-face
(target) @font-lock-doc-markup-face
[(amount) (address) (dimensions)] @font-lock-number-face

(ruby ["｜" "《" "》"] @font-lock-bracket-face)

[(stray) (lookalike)] @font-lock-warning-face

; A legend or colophon talks about notation, so a lone bracket there is no slip.
(legend (line [(stray) (lookalike)] @shadow))
(colophon (line [(stray) (lookalike)] @shadow))
