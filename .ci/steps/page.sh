# A browser lays out the page of a long novel.
# Needs the outside data.
need_browser
need_build

node scripts/check/page.mjs "$SHARED/novels/789.txt"
