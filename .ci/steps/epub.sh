# The sample's books pass epubcheck, and a reader shows the vertical one.
need_maven
need_browser
need_build

rm -rf out/sample-books
node dist/cli.js book --each corpus/sample.aozora -o out/sample-books
node dist/cli.js book corpus/sample.aozora docs/formats.md --horizontal --cover docs/spread.png \
  -o out/sample-books/mixed.epub 2>out/sample-books.log
scripts/check/epubcheck/run.sh out/sample-books
node scripts/check/reader.mjs out/sample-books/sample.epub out/reader
