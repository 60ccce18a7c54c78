# The benchmark also runs a tenth of it: a grid of 45 by 45 with a tenth of the vehicles and speeders.
duration: 60 s
map:
  grid: {columns: 142, rows: 142, block: 200 m, lanes: 2, signals: true}
traffic: {model: idm, vehicles: 1000000}
radio: {model: 80211p, latency: 20 ms}
hazards:
  - {kind: speeding, count: 200}
protocol: broadcast-chain
