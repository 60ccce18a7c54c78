# Shared by the benchmarks. They run the real command, and read its summary.json.
set -euo pipefail
export LC_NUMERIC=C

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Builds now, so that no measurement includes it.
"$root/roadcast" --help >/dev/null

scenario=$root/scenarios/manhattan.yaml

# run ARGUMENT...: runs $scenario with more arguments.
run() {
  "$root/roadcast" run "$scenario" --out "$scratch/run" "$@" >/dev/null 2>"$scratch/log" ||
    { cat "$scratch/log" >&2; exit 1; }
}

# result KEY: a value of the last run's summary.
result() {
  sed -n "s/^  \"$1\" *: *\"\{0,1\}\([^\",]*\).*/\1/p" "$scratch/run/summary.json"
}

# inner KEY: a value under "traffic" in the last run's summary.
inner() {
  sed -n "s/^    \"$1\" *: *\([^,]*\).*/\1/p" "$scratch/run/summary.json" | head -n 1
}

# measure COMMAND...: sets $wall and $cpu in seconds, and $peak_mb. It needs GNU time.
measure() {
  command time -o "$scratch/time" -f '%e %U %S %M' "$@" >"$scratch/out" 2>"$scratch/log" || { cat "$scratch/log" >&2; exit 1; }
  read -r wall cpu peak_mb < <(awk '{ printf "%.2f %.1f %d\n", $1, $2 + $3, $4 / 1024 }' "$scratch/time")
}

# timed ARGUMENT...: as run, and measured.
timed() {
  measure "$root/roadcast" run "$scenario" --out "$scratch/run" "$@"
}

calc() {
  awk "BEGIN { printf \"%.10g\", ($1) }"
}

holds() {
  awk "BEGIN { exit !($1) }"
}

# rounded NUMBER: to three digits.
rounded() {
  awk -v value="$1" 'BEGIN { printf value < 1000 ? "%.3g" : "%d", sprintf("%.3g", value) }'
}

# same ONE OTHER TOLERANCE WHAT: ends the benchmark if two amounts of work differ by more than that share.
same() {
  holds "(($1) / ($2) - 1) ^ 2 <= $3 ^ 2" || { echo "The $4 differ: $(calc "$1") and $(calc "$2")." >&2; exit 1; }
}

expect_digest() {
  [ "$(result digest)" = "$1" ] || { echo "The digests differ." >&2; exit 1; }
}

# heap_mb GC_LOG: the most heap in use after a collection.
heap_mb() {
  { echo 0; sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$1"; } | sort -n | tail -n 1
}
