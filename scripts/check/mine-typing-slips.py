"""Prints, as JSON, the sentences of a manuscript in which a commit changed one character or swapped two.

Usage: mine-typing-slips.py CLONE [PATH...]

CLONE is a full git clone, and each PATH is a git pathspec for its chapters (default: *.md and *.txt).
Most such changes correct a typing slip, and some are a matter of style. The shape is that of
mine-errata.py, with the name of the file as `work`.
"""

import difflib
import json
import re
import subprocess
import sys

LETTER = re.compile(r"[ぁ-ゖァ-ヺー一-鿿々]")
HIRAGANA = re.compile(r"[ぁ-ゖ]*")
SHORTEST = 8  # Shorter sentences that differ by one character are often two sentences.


def hunks(clone, paths):
    """The file, the old lines and the new lines of each change, the oldest first."""
    options = ["--reverse", "--no-merges", "--diff-filter=M", "--no-renames", "-p", "-U0", "--format="]
    log = subprocess.check_output(["git", "-C", clone, "-c", "core.quotepath=off", "log", *options, "--", *paths])
    for change in log.decode("utf-8", "replace").replace("\r", "").split("diff --git ")[1:]:
        head, *parts = change.split("\n@@ ")
        for part in parts:
            rows = part.split("\n")[1:]
            yield head.rpartition("+++ b/")[2].strip(), *([row[1:] for row in rows if row[:1] == sign] for sign in "-+")


def slip(old, new):
    at = next((i for i, pair in enumerate(zip(old, new)) if pair[0] != pair[1]), min(len(old), len(new)))
    for kind, typed, meant in (("extra", 1, 0), ("missing", 0, 1), ("wrong", 1, 1), ("swapped", 2, 2)):
        was, now = old[at : at + typed], new[at : at + meant]
        if was == now or old[:at] + now + old[at + typed :] != new or not all(map(LETTER.match, was + now)):
            continue
        if kind != "swapped" or was == now[::-1]:
            script = "hiragana" if HIRAGANA.fullmatch(was + now) else "other"
            return {"kind": f"{kind} {script}", "text": old, "at": at, "was": was, "now": now}
    return None


def slips(old, new):
    before, after = ([each for line in lines for each in re.findall(r"[^。]+。?", line)] for lines in (old, new))
    for tag, i, j, k, l in difflib.SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag != "replace":
            continue
        for sentence in before[i:j]:
            near = (each for each in after[k:l] if abs(len(each) - len(sentence)) <= 1 and len(each) >= SHORTEST)
            yield from filter(None, [next(filter(None, (slip(sentence, each) for each in near)), None)])


found = {}
for work, old, new in hunks(sys.argv[1], sys.argv[2:] or ["*.md", "*.txt"]):
    for each in slips(old, new):
        found.setdefault(each["text"], {"work": work, **each})
print(json.dumps(list(found.values()), ensure_ascii=False))
