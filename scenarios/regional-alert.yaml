# The set-up of Sun and Garcia-Molina, appendix E.1: a two-way road of 99 nodes, with an alert in its middle.
# A node is 10 m and a round 200 ms. Compare with --set protocol=continuous, simple-bipp or ivg.
version: 1
seed: 1
duration: 160 s
step: 200 ms
map:
  highway: {length: 980 m, lanes: 1, twoWay: true}
traffic:
  model: stop-go
  vehicles: 500
  enterWithin: 200 s
  nodeLength: 10 m
  nodeTime: 200 ms
radio:
  model: disk
  range: 100 m
  latency: 20 ms
  alongRoads: true
hazards:
  - kind: regional
    at: [490 m, 0 m]
    start: 26.4 s
    duration: 131.6 s
    safetyRadius: 100 m
    operatingRadius: 490 m
protocol:
  name: bipp
  round: 200 ms
  maxSpeed: 50 m/s
measure:
  reachability: rounds
