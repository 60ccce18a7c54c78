name: Three protocols compared
duration: 40 s
map:
  grid: {columns: 3, rows: 13, block: 270 m, blockHeight: 80 m, oneWay: true, lanes: 1, mainEvery: 2, mainLanes: 3}
traffic: {model: free, speed: [40 km/h, 80 km/h]}
radio: {range: 70 m, latency: 50 ms}
hazards:
  - {kind: speeding, perMainRoad: 1}
measure: {from: 10 s}
sweep:
  seeds: 3
  vary:
    traffic.density: [20, 60]
    protocol: [broadcast-chain, no-ack, imp-ack]
