"""measure-pdfs.py TOOL: runs the tool on each line of stdin, a JSON array of its arguments.

It prints a line of JSON for each, in order. A process for each core serves them all, since PyMuPDF is slow to load.
"""
import contextlib
import io
import json
import runpy
import sys
from concurrent.futures import ProcessPoolExecutor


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
