# The set-up of Verroios, Ruiz Vicente and Delis (MobiDE 2012), on a grid with Manhattan's proportions.
# For real streets, add --map with an OpenStreetMap file.
version: 1
seed: 1
duration: 120 s
map:
  grid:
    columns: 7
    rows: 31
    block: 270 m
    blockHeight: 80 m
    oneWay: true
    lanes: 1
    mainEvery: 2
    mainLanes: 3
traffic:
  model: free
  density: 60
  speed: [40 km/h, 80 km/h]
radio:
  model: disk
  range: 70 m
  latency: 20 ms
hazards:
  - kind: speeding
    perMainRoad: 1
    speed: [80 km/h, 120 km/h]
    incidentDistance: 9 m
    detectedBy: others
    detectionRange: 30 m
protocol:
  name: broadcast-chain
  period: 2.52 s
measure:
  from: 20 s
