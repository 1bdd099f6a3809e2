#!/bin/sh
# Reads the official page that lies beside a work, and renders what was read.
node dist/cli.js convert --from html "${1%.txt}.official.html" 2>/dev/null | node dist/cli.js render -
