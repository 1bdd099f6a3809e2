# The books of real works are whole, and pass epubcheck.
# Needs the outside data.
need_maven
need_build

rm -rf out/books
node dist/cli.js book --each "$SHARED/works" -o out/books 2>out/books.log
node scripts/check/books.mjs "$SHARED/works" out/books
node dist/cli.js book --each "$SHARED/novels/789.txt" -o out/books
scripts/check/epubcheck/run.sh out/books
