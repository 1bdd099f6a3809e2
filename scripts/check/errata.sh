#!/usr/bin/env bash
# Usage: errata.sh SHARED. Without a library, the rules catch known slips and stay quiet on finished works.
set -euo pipefail
shared=$1

# The rules, the least percentage of slips that they catch, and the most findings in a million characters.
score() {
  python3 "$shared/tools/errata" --run "node dist/cli.js check --json --rules $1 {}" |
    python3 -c '
import json, sys
score, least, most = json.load(sys.stdin), *map(int, sys.argv[1:])
print(score)
sys.exit(100 * score["caught"] < least * score["slips"] or score["noise"] > most)' "$2" "$3"
}

score transcriber 2 100
score transcriber,typos 25 400
