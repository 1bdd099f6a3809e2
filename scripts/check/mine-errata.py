"""Prints, as JSON, the slips of one character that the library published and later corrected.

Usage: mine-errata.py CLONE [OTHERS.json]

CLONE is a full clone of aozorahack/aozorabunko_text. The works of the slips in OTHERS.json are left out.
"""

import difflib
import json
import re
import subprocess
import sys
from collections import Counter, defaultdict

MOST_IN_A_WORK = 12  # More are a new edition, not corrections.
LETTER = re.compile(r"[ぁ-ゖァ-ヺー一-鿿々]")


def git(*args):
    return subprocess.check_output(["git", "-C", sys.argv[1], *args])


def body(blob):
    text = git("cat-file", "blob", blob).decode("cp932", "replace").replace("\r\n", "\n").split("\n底本：")[0]
    return re.split(r"\n-{20,}\n", text, maxsplit=2)[-1].split("\n")


def revisions():
    """A revised work is changed in place, or added under a higher number."""
    for row in git("log", "--diff-filter=M", "--raw", "--no-abbrev", "--format=", "--", "cards").decode().splitlines():
        _, _, old, new, _, path = row.split()
        yield re.search(r"/(\d+)_[^/]*$|$", path)[1], old, new
    files = defaultdict(list)
    for blob, work, number in re.findall(r"blob (\w+)\t.*/(\d+)_[a-z]+_(\d+)/.*\.txt", git("ls-tree", "-r", "HEAD", "cards").decode()):
        files[work].append((int(number), blob))
    for work, versions in files.items():
        blobs = [blob for _, blob in sorted(versions)]
        yield from ((work, old, new) for old, new in zip(blobs, blobs[1:]))


def slip(old, new):
    at = next((i for i, pair in enumerate(zip(old, new)) if pair[0] != pair[1]), min(len(old), len(new)))
    growth = len(new) - len(old)
    was, now = old[at : at + (growth <= 0)], new[at : at + (growth >= 0)]
    in_annotation = old.rfind("［＃", 0, at) > old.rfind("］", 0, at)
    if old[:at] + now + old[at + len(was) :] != new or in_annotation or not all(map(LETTER.match, was + now)):
        return None
    kind = "extra" if not now else "missing" if not was else "kanji" if min(was, now) >= "一" else "kana"
    return {"kind": kind, "text": old, "at": at, "was": was, "now": now}


def slips(old, new):
    sentences = [[each for line in body(blob) for each in re.findall(r"[^。]+。?", line)] for blob in (old, new)]
    for tag, i, j, k, l in difflib.SequenceMatcher(None, *sentences).get_opcodes():
        if tag == "replace" and j - i == l - k:
            yield from filter(None, map(slip, sentences[0][i:j], sentences[1][k:l]))


others = {each["work"] for each in json.load(open(sys.argv[2]))} if len(sys.argv) > 2 else set()
found = {}
for work, old, new in revisions():
    if work and work not in others:
        found.update({(work, each["text"]): {"work": work, **each} for each in slips(old, new)})
counts = Counter(work for work, _ in found)
print(json.dumps([each for each in found.values() if counts[each["work"]] <= MOST_IN_A_WORK], ensure_ascii=False))
