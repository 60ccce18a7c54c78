# For bench/live, which feeds it 2,000 vehicles. As many again are simulated.
name: live
duration: 320 s
live: true
map:
  grid: {columns: 11, rows: 11, block: 200 m, lanes: 1, mainLanes: 2, signals: true}
traffic: {model: idm, vehicles: 2000}
radio: {range: 100 m, latency: 50 ms}
hazards:
  - {kind: speeding, count: 4, speed: [70 km/h, 90 km/h]}
protocol: broadcast-chain
