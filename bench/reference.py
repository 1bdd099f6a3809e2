"""Times the reference parser. For each line of stdin, a JSON list of texts, it prints milliseconds."""

import json
import sys
import time

from aozora import Document

print("ready", flush=True)
for request in sys.stdin.buffer:
    texts = json.loads(request)
    start = time.perf_counter()
    for text in texts:
        Document(text).to_html()
    print((time.perf_counter() - start) * 1000, flush=True)
