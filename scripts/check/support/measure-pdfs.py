"""measure-pdfs.py TOOL: runs the tool on each line of stdin, a JSON array of its arguments.

It prints a line of JSON for each. One process serves them all, since PyMuPDF is slow to load.
"""
import json
import runpy
import sys

tool = sys.argv[1]
for line in sys.stdin:
    sys.argv = [tool, *json.loads(line)]
    try:
        runpy.run_path(tool)
    except Exception as error:
        print(json.dumps({"error": repr(error)}))
