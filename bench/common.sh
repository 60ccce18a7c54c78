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

# timed ARGUMENT...: as run, and sets $wall and $cpu in seconds and $peak_mb. It needs GNU time.
timed() {
  command time -o "$scratch/time" -f '%e %U %S %M' "$root/roadcast" run "$scenario" --out "$scratch/run" "$@" \
    >/dev/null 2>"$scratch/log" || { cat "$scratch/log" >&2; exit 1; }
  read -r wall cpu peak_mb < <(awk '{ printf "%.1f %.1f %d\n", $1, $2 + $3, $4 / 1024 }' "$scratch/time")
}

# heap_mb GC_LOG: the most heap in use after a collection.
heap_mb() {
  { echo 0; sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$1"; } | sort -n | tail -n 1
}
