#!/usr/bin/env bash
# What the k-cutset is worth: wcc against wcc-kcutset on the given TSPLIB files, as a Markdown table.
# Usage: benchmarks/kcutset-worth.sh SECONDS FILE...
set -euo pipefail
program="$(dirname "${BASH_SOURCE[0]}")/../build/bin/gecode-cutset"
limit=${1:?give a time limit in seconds, then TSPLIB files}
shift

echo "| instance | branching | wcc nodes | wcc s | wcc-kcutset nodes | wcc-kcutset s |"
echo "|---|---|--:|--:|--:|--:|"
for branching in max-cost lc-min-delta-deg; do
  for file in "$@"; do
    printf '| %s | %s |' "$(basename "$file" .tsp)" "$branching"
    for model in wcc wcc-kcutset; do
      "$program" tsp "$file" --model "$model" --branching "$branching" --time-limit "$limit" --quiet |
        awk '$1 == "status" { cut = $2 == "optimal" ? "" : "> " }
             $1 == "search" || $1 == "time" { printf " %s%s |", cut, $2 }'
    done
    echo
  done
done
