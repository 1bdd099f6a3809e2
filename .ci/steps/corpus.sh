# A corpus of real works is right, and its tables open in DuckDB and pandas.
# Needs the outside data.
need_debian mecab mecab-ipadic-utf8
need_build
need_python duckdb pandas

node scripts/check/corpus.mjs "$SHARED/works" out/corpus
node dist/cli.js corpus "$SHARED/works" --out out/corpus --tokenizer mecab
python3 scripts/check/tables.py out/corpus
