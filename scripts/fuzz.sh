#!/usr/bin/env bash
# The released path of this check.
exec "$(dirname "$0")/check/fuzz.sh" "$@"
