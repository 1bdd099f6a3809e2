"""Prints what `aozora-ts inspect all` does, for the reference parser (pip install aozora==0.5.0)."""

import json
import sys

from aozora import Document

document = Document(sys.stdin.buffer.read().decode())
reply = {"html": document.to_html(), "serialize": document.to_source()}
for axis in ("nodes", "pairs", "container_pairs", "diagnostics"):
    reply[axis] = json.loads(getattr(document, f"{axis}_json")())["data"]
for diagnostic in reply["diagnostics"]:
    diagnostic["code"] = diagnostic.pop("kind").replace("_", "-")
print(json.dumps(reply))
