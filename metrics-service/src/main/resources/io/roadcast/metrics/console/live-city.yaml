name: Live city
duration: 10 min
live: true
map:
  grid: {columns: 7, rows: 7, block: 200 m, lanes: 1, mainLanes: 2, signals: true}
traffic: {model: idm, density: 15}
radio: {range: 100 m, latency: 50 ms}
hazards:
  - {kind: speeding, count: 1, speed: [70 km/h, 90 km/h]}
# It warns of vehicles. For accidents choose flooding or wam, and for regional alerts bipp.
protocol: broadcast-chain
