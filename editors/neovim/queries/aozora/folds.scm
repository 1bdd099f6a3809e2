; Generated from queries/folds.scm.

[(legend) (colophon) (chapter) (container)] @fold
