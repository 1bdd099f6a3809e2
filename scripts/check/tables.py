"""pandas and DuckDB read a corpus's tables alike, and MeCab has added parts of speech."""

import sys
from pathlib import Path

import duckdb
import pandas

out = Path(sys.argv[1])
tokens = min((out / "tokens").iterdir())
for path in [out / "works.csv", out / "rubies.csv", out / "gaiji.csv", tokens]:
    frame = pandas.read_csv(path, dtype=str, keep_default_na=False)
    table = duckdb.read_csv(str(path), all_varchar=True)
    assert table.columns == list(frame.columns), path
    assert [[cell or "" for cell in row] for row in table.fetchall()] == frame.values.tolist(), path

assert len(pandas.read_csv(out / "works.csv")) == len(list((out / "texts").iterdir()))
assert "名詞" in set(pandas.read_csv(tokens)["part_of_speech"])
print("6 passed, 0 failed")
