# The playground works in a browser, also with a long novel.
# Needs the outside data.
need_browser
need_build

npm run playground
node scripts/check/playground.mjs "$SHARED/novels/56656.txt"
node scripts/check/playground-drafts.mjs "$SHARED/novels/789.txt"
