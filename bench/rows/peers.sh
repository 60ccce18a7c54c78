# The rows that have a peer. Each leaves the peer out if it is not installed.
# shellcheck shell=bash disable=SC2034,SC2154 # It shares variables with common.sh.

# sumo_run SECONDS [OPTION...]: sets $their_rate for each wall second, and $their_cpu_rate. Loading is left out of both.
sumo_run() {
  local sumo=(sumo -n "$scratch/grid.net.xml" -r "$scratch/walks.rou.xml" --step-length 0.1 --time-to-teleport -1 --no-step-log
    --xml-validation never --xml-validation.net never --xml-validation.routes never --summary-output "$scratch/steps.xml" "${@:2}")
  measure "${sumo[@]}" --end 0.1
  local load_wall=$wall load_cpu=$cpu updates
  measure "${sumo[@]}" --end "$1"
  read -r updates their_mps < <(sed -n 's/.* running="\([0-9]*\)".* meanSpeed="\([0-9.]*\)".*/\1 \2/p' "$scratch/steps.xml" |
    awk '{ updates += $1; sum += $2 } END { print updates, sum / NR }')
  same "$updates / $1" "$per_second" 0.01 "updates for each simulated second"
  same "$their_mps" "$our_mps" 0.25 "mean speeds"
  their_rate=$(calc "$updates / ($wall - $load_wall)")
  their_cpu_rate=$(calc "$updates / ($cpu - $load_cpu)")
}

row_traffic() {
  scenario=$root/bench/scenarios/traffic.yaml
  timed
  local rate cpu_rate
  rate=$(calc "$(result vehicleUpdates) / $(result wallSeconds)")
  cpu_rate=$(calc "$(result vehicleUpdates) / $cpu")
  per_second=$(calc "$(result vehicleUpdates) / $(result simulatedSeconds)")
  our_mps=$(inner meanSpeedMps)
  report "\`idm\`, 10,000 vehicles: updates a second" "$rate"
  command -v sumo >/dev/null || return 0
  netgenerate --grid --grid.number 20 --grid.length 200 --default.lanenumber 2 --default.speed 13.89 \
    --default-junction-type traffic_light --no-turnarounds --xml-validation never -o "$scratch/grid.net.xml" >/dev/null
  awk -v vehicles=10000 -f "$root/bench/sumo/walks.awk" "$scratch/grid.net.xml" >"$scratch/walks.rou.xml"
  sumo_run 60
  report "SUMO's" "$their_rate"
  report "Times SUMO" "$rate / $their_rate" '>= 40'
  report "Times SUMO, for each core" "$cpu_rate / $their_cpu_rate"
  sumo_run 60 --default.action-step-length 1
  report "Times SUMO deciding once a second" "$rate / $their_rate"
}

# wave NODES OUR_SECONDS THEIR_SECONDS TARGET: sets $rate. Ours counts the whole process, and ns-3's leaves its set-up out.
wave() {
  awk -v nodes="$1" -v end="$2" 'BEGIN {
    print "time,id,x,y"
    for (i = 0; i < nodes; i++) printf "0,%d,%d,0\n%d,%d,%d,0\n", i, 20 * i + 10, end, i, 20 * i + 10
  }' >"$scratch/nodes.csv"
  scenario=$root/bench/scenarios/wave.yaml
  timed --set traffic.trace="$scratch/nodes.csv" --set duration="$2" --threads 1
  rate=$(calc "$(result framesReceived) / $cpu")
  report "\`80211p\`, $1 nodes: receptions per CPU second" "$rate"
  [ -x "$scratch/beacons" ] || return 0
  measure "$scratch/beacons" --density=50 --length=$((20 * $1)) --seconds="$3" --redraw=1
  local sent received seconds
  read -r sent received seconds < <(awk -F, '$1 == "S" { print $11, $12, $16 + $17 }' "$scratch/out")
  same "$received / $sent" "$(result framesReceived) / $(result framesSent)" 0.02 "receptions for each frame"
  report "ns-3's" "$received / $seconds"
  report "Times ns-3" "$rate / ($received / $seconds)" ">= $4"
}

row_radio() {
  g++ -O2 -std=c++17 "$root/bench/ns3/beacons.cc" -o "$scratch/beacons" \
    -lns3-wave -lns3-wifi -lns3-propagation -lns3-mobility -lns3-network -lns3-core 2>/dev/null || true
  wave 400 1500 5 150
  local small=$rate
  wave 2000 300 1 500
  report "Our cost for each reception, 2,000 nodes over 400" "$small / $rate" '<= 1.3'
}
