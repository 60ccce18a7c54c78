# Signalled city traffic with speeders and an ambulance, whom warned drivers make way for.
# For real streets, add --map with an OpenStreetMap file or a SUMO network.
version: 1
duration: 120 s
map:
  grid: {columns: 8, rows: 8, block: 200 m, lanes: 1, mainLanes: 2, signals: true}
traffic:
  model: idm
  density: 15
  types:
    - {name: car, share: 90%}
    - {name: truck, share: 10%, length: 12 m, acceleration: 1, headway: 1.8 s}
radio: {range: 100 m, latency: 20 ms}
hazards:
  - {kind: speeding, count: 3, speed: [70 km/h, 90 km/h]}
  - {kind: emergency, count: 1}
roadsideUnits:
  - {at: [808 m, 608 m], range: 200 m}
protocol: broadcast-chain
measure: {from: 20 s}
