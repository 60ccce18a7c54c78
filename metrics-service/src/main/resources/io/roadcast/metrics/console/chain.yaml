name: A chain ahead of a speeder
duration: 90 s
map:
  grid: {columns: 5, rows: 17, block: 270 m, blockHeight: 80 m, oneWay: true, lanes: 1, mainEvery: 2, mainLanes: 3}
traffic: {model: free, density: 25, speed: [40 km/h, 80 km/h]}
radio: {range: 70 m, latency: 20 ms}
hazards:
  - {kind: speeding, perMainRoad: 1, speed: [80 km/h, 120 km/h]}
protocol: {name: broadcast-chain, period: 2.52 s}
measure: {from: 5 s}
