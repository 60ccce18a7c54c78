name: A regional alert
duration: 90 s
map:
  grid: {columns: 7, rows: 7, block: 200 m, lanes: 1}
traffic: {model: free, density: 6}
radio: {range: 100 m, latency: 50 ms, alongRoads: true}
hazards:
  - {name: ice, kind: regional, at: [600 m, 500 m], safetyRadius: 120 m, operatingRadius: 450 m}
protocol: bipp
