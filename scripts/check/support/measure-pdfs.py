"""measure-pdfs.py TOOL: runs the tool on each line of stdin, a JSON array of its arguments.

It prints a line of JSON for each, in order. A process for each core serves them all, since PyMuPDF is slow to load.
"""
import contextlib
import functools
import io
import json
import runpy
import sys
from concurrent.futures import ProcessPoolExecutor

import pymupdf

# The tool asks for a page's rectangle at every glyph, which would take half of its time.
pymupdf.Page.rect = functools.cached_property(pymupdf.Page.bound)
pymupdf.Page.rect.__set_name__(pymupdf.Page, "rect")


def score(arguments):
    sys.argv = arguments
    try:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            runpy.run_path(arguments[0])
        return printed.getvalue().splitlines()[-1]
    except Exception as error:
        return json.dumps({"error": repr(error)})


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        for line in pool.map(score, [[sys.argv[1], *json.loads(line)] for line in sys.stdin]):
            print(line, flush=True)
