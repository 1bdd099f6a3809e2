#!/usr/bin/env bash
# Usage: errata.sh SHARED. Without a library, the rules catch a few slips and stay quiet on finished works.
set -euo pipefail
python3 "$1/tools/errata" --run 'node dist/cli.js check --json --rules transcriber {}' |
  python3 -c 'import json, sys; score = json.load(sys.stdin); print(score); sys.exit(score["caught"] < 4 or score["noise"] > 100)'
