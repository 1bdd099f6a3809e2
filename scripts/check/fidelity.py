"""Fails if the pages fall below their scores, or get a hard case wrong. Usage: fidelity.py SHARED"""

import json
import runpy
import subprocess
import sys
from collections import Counter

# The aim for indents is 99.5, but 1.16 % of the official ones come from a fault: see docs/fidelity.md.
FLOORS = {"text": 99.5, "ruby": 99.9, "emphasis": 99.8, "heading": 99.5, "indent": 98.7}
MOST_EXTRA = 1.5

shared = sys.argv[1]
tool = f"{shared}/tools/fidelity"


def score(command):
    report = subprocess.check_output([sys.executable, tool, "--run", command], text=True)
    print(report)
    return json.loads(report.splitlines()[-1])


scores = score("node dist/cli.js render {}")
results = {
    kind: scores[kind]["found"] >= floor and scores[kind]["extra"] <= MOST_EXTRA
    for kind, floor in FLOORS.items()
}

reread = score("sh scripts/check/read-page.sh {}")
results.update({f"{kind}, read from HTML": reread[kind]["found"] >= 99.5 for kind in FLOORS})

Facts = runpy.run_path(tool)["Facts"]
with open(f"{shared}/hard-cases.json", encoding="utf-8") as cases:
    for case in json.load(cases):
        page = subprocess.check_output(["node", "dist/cli.js", "render", "-"], input=case["source"].encode())
        found = Facts(page.decode()).found
        results[case["kind"]] = all(found[kind] == Counter(facts) for kind, facts in case["expected"].items())

failed = [name for name, passed in results.items() if not passed]
for name in failed:
    print("failed:", name)
print(f"{len(results) - len(failed)} passed, {len(failed)} failed")
sys.exit(bool(failed))
