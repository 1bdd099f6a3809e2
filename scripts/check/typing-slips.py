"""Scores `check` on the typing slips that novelists made and later corrected.

Usage: typing-slips.py [--rules RULES] [--list | --show] CLONE...

Each CLONE is a full git clone of a manuscript that typing-slips.json names. Its history gives the
sentences in which a commit changed one character or swapped two. Most such changes are a matter of
style, so that file has the keys of those that were model-labelled as slips; --list prints all with
their keys. Each slip is put back into its chapter, or after it if the sentence has since been
rewritten. It is caught by a finding of the set `typos` on it or beside it, and named if that finding
offers what the author wrote next. Noise is that set's findings in the chapters as they stand, per
million characters; --show prints them and the slips.
"""

import argparse
import difflib
import hashlib
import json
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from fnmatch import fnmatch
from pathlib import Path

HERE = Path(__file__).resolve().parent
MANUSCRIPTS = json.loads((HERE / "typing-slips.json").read_text())
CODES = ("likely-typo", "mistyped-reading")
LETTER = re.compile(r"[ぁ-ゖァ-ヺー一-鿿々]")
HIRAGANA = re.compile(r"[ぁ-ゖ]*")
SHORTEST = 8  # Shorter sentences that differ by one character are often two sentences.


def git(clone, *args):
    output = subprocess.check_output(["git", "-C", clone, "-c", "core.quotepath=off", *args])
    return output.decode("utf-8-sig", "replace").replace("\r", "")


def hunks(clone, commit, paths):
    """The file, the old lines and the new lines of each change, the oldest first."""
    options = ["--reverse", "--no-merges", "--diff-filter=M", "--no-renames", "-p", "-U0", "--format="]
    for change in git(clone, "log", *options, commit, "--", *paths).split("diff --git ")[1:]:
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


def manuscript_in(clone):
    commits = set(git(clone, "rev-list", "--all").split())
    for name, manuscript in MANUSCRIPTS.items():
        if manuscript["commit"] in commits:
            return name, manuscript
    raise SystemExit(f"{clone} is no full clone of one of these: {', '.join(MANUSCRIPTS)}")


def changes(clone, manuscript):
    found = {}
    for path, old, new in hunks(clone, manuscript["commit"], manuscript.get("history", ["*.md", "*.txt"])):
        for each in slips(old, new):
            found.setdefault(hashlib.sha1(each["text"].encode()).hexdigest()[:8], {"path": path, **each})
    return found


def chapters_of(clone, manuscript):
    paths = git(clone, "ls-tree", "-r", "--name-only", manuscript["commit"]).splitlines()
    wanted = [path for path in paths if any(fnmatch(path, each) for each in manuscript["chapters"])]
    return {path: git(clone, "show", f"{manuscript['commit']}:{path}") for path in wanted}


def put_back(chapters, found):
    """The chapters with the slips, and the chapter of each slip."""
    texts, homes = dict(chapters), []
    for each in found:
        text, at = each["text"], each["at"]
        corrected = text[:at] + each["now"] + text[at + len(each["was"]) :]
        home = next((path for path in texts if corrected in texts[path]), None)
        if home:
            texts[home] = texts[home].replace(corrected, text, 1)
        else:
            home = each["path"] if each["path"] in texts else min(texts)
            texts[home] += f"\n\n{text}\n"
        homes.append(home)
    return texts, homes


def findings(texts, rules):
    """For each chapter: the start, the end and the hint of each finding."""
    with tempfile.TemporaryDirectory() as folder:
        paths = {f"{n}{Path(path).suffix}": path for n, path in enumerate(texts)}
        for name, path in paths.items():
            Path(folder, name).write_text(texts[path])
        command = ["node", HERE / "../../dist/cli.js", "check", "--json", "--no-header", "--rules", rules, *paths]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if not done.stdout.strip():
        raise SystemExit(done.stderr)
    found = defaultdict(list)
    for each in json.loads(done.stdout):
        if each["code"] in CODES:
            path = paths[each["file"]]
            units = texts[path].encode("utf-16-le")
            start, end = (len(units[: 2 * each[side]].decode("utf-16-le")) for side in ("start", "end"))
            found[path].append((start, end, re.sub(r"^Did you mean 《?|》?\?$", "", each["hint"])))
    return found


def in_context(text, start, end, better):
    return f"{text[max(0, start - 12):start]}[{text[start:end]}>{better}]{text[end:end + 10]}".replace("\n", " ")


def score(clone, manuscript, options):
    chapters = chapters_of(clone, manuscript)
    total = Counter(characters=sum(len(text.replace("\n", "")) for text in chapters.values()))
    for path, found in findings(chapters, options.rules).items():
        total["findings"] += len(found)
        for each in found if options.show else []:
            print("noise", in_context(chapters[path], *each))
    labelled = [each for key, each in changes(clone, manuscript).items() if key in manuscript["slips"].split()]
    texts, homes = put_back(chapters, labelled)
    found = findings({path: texts[path] for path in homes}, options.rules) if labelled else {}
    for each, home in zip(labelled, homes):
        text = texts[home]
        at = text.index(each["text"]) + each["at"]
        after = at + len(each["was"])
        near = [(start, end, better) for start, end, better in found[home] if start <= at + 1 and end >= at]
        total.update(["slips", each["kind"]] + ["caught", f"caught {each['kind']}"] * bool(near))
        total["named"] += any(text[:start] + better + text[end:] == text[:at] + each["now"] + text[after:] for start, end, better in near)
        if options.show:
            print("caught" if near else "missed", in_context(text, at, after, each["now"]))
    return total


def summary(name, total):
    return json.dumps({"manuscript": name, "noise": round(total["findings"] / total["characters"] * 1e6), **dict(sorted(total.items()))})


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("clones", nargs="+", metavar="CLONE")
    parser.add_argument("--rules", default="novel,typos")
    parser.add_argument("--list", action="store_true")
    parser.add_argument("--show", action="store_true")
    options = parser.parse_args()
    everything = Counter()
    for clone in options.clones:
        name, manuscript = manuscript_in(clone)
        if options.list:
            for key, each in changes(clone, manuscript).items():
                print(key, in_context(each["text"], each["at"], each["at"] + len(each["was"]), each["now"]))
            continue
        total = score(clone, manuscript, options)
        print(summary(name, total))
        everything += total
    if everything:
        print(summary("all", everything))


main()
