# The PDFs of real works lose nothing, and a novel's is solid and quickly made.
# Needs the outside data.
need_debian fonts-noto-cjk
need_python pymupdf
need_build

node scripts/check/pdf-works.mjs "$SHARED/tools/pdf" "$SHARED/works"
node scripts/check/pdf-novel.mjs "$SHARED/tools/pdf" "$SHARED/novels/789.txt"
