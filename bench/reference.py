"""Times the reference parser. For each line of stdin, a JSON list of texts, it prints milliseconds."""

import json
import sys
import time

from aozora import Document

print("ready", flush=True)
for request in sys.stdin.buffer:
    texts = json.loads(request)
    start = time.perf_counter()
    parsing = 0.0
    for text in texts:
        before = time.perf_counter()
        document = Document(text)
        parsing += time.perf_counter() - before
        document.to_html()
    print(json.dumps({"parse": parsing * 1000, "total": (time.perf_counter() - start) * 1000}), flush=True)
