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
