[(legend) (colophon) (chapter) (container)] @fold
