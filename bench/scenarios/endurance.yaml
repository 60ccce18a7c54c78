# Two hours in which vehicles, speeders and their chains keep crossing between zones.
duration: 2 h
zones: 4
map:
  grid: {columns: 9, rows: 9, block: 200 m, lanes: 1, mainLanes: 2, signals: true}
traffic: {model: idm, vehicles: 1000}
radio: {model: 80211p, range: 100 m, latency: 100 ms}
hazards:
  - {kind: speeding, count: 3}
protocol: broadcast-chain
