#!/usr/bin/env bash
# One textbook MiniZinc model on stock Gecode and on our solver, as a Markdown table of wall-clock
# seconds, compilation included. Each instance is the first CITIES cities of a EUC_2D TSPLIB file.
# Usage: benchmarks/minizinc-tsp.sh SECONDS FILE CITIES...
set -euo pipefail
root="$(dirname "${BASH_SOURCE[0]}")/.."
usage="give a time limit in seconds, a TSPLIB file, then numbers of cities"
limit=${1:?$usage} file=${2:?$usage}
shift 2
grep -q EUC_2D "$file" || { echo "$file has no EUC_2D coordinates" >&2; exit 2; }
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

write_data() {
  awk -v n="$1" '
    $1 ~ /^[0-9]+$/ && NF == 3 { x[++count] = $2; y[count] = $3 }
    END {
      if (count < n) { print "the file has only " count " cities" > "/dev/stderr"; exit 2 }
      printf "n = %d; distance = [", n
      for (i = 1; i <= n; ++i)
        for (j = 1; j <= n; ++j)
          printf "%s%d", (j > 1 ? "," : i > 1 ? "\n|" : "|"), sqrt((x[i] - x[j]) ^ 2 + (y[i] - y[j]) ^ 2) + 0.5
      print "|];"
    }' "$file" >"$folder/cities.dzn"
}

# Prints the best length and the time, which has a ">" if there is no proof.
solve() {
  local start=$EPOCHREALTIME
  minizinc --solver "$1" -t "$((1000 * limit))" "$root/examples/minizinc/tsp.mzn" \
    "$folder/cities.dzn" >"$folder/output" 2>"$folder/errors" || { cat "$folder/errors" >&2; exit 1; }
  awk -v start="$start" -v end="$EPOCHREALTIME" '
    $1 == "total" { total = $3 }
    $1 == "==========" { proved = 1 }
    END { printf " %s | %s%.2f |", total, proved ? "" : "> ", end - start }' "$folder/output"
}

echo "| cities | Gecode length | Gecode s | gecode-cutset length | gecode-cutset s |"
echo "|--:|--:|--:|--:|--:|"
for cities in "$@"; do
  write_data "$cities"
  printf '| %s |' "$cities"
  solve org.gecode.gecode
  solve "$root/build/share/minizinc/solvers/gecode-cutset.msc"
  echo
done
