#!/usr/bin/env bash
# Runs npm, and again if the connection broke. npm repeats a request that gets no answer, but gives
# up on an answer that stops halfway. Every other failure stands.
set -uo pipefail

tries=4
log=$(mktemp)
trap 'rm -f "$log"' EXIT

for ((try = 1; ; try++)); do
  npm "$@" 2>&1 | tee "$log"
  status=$?
  ((status != 0 && try < tries)) || exit "$status"
  grep -Eq '^npm (error|ERR!) code (ECONNRESET|EPIPE|EAI_AGAIN|E[A-Z]*TIMED?OUT|E50[234])$' "$log" || exit "$status"
  echo "The connection broke on try $try of $tries." >&2
  sleep $((try * 5))
done
