# Figure 19: what a wider safety radius costs.
# Sun and Garcia-Molina: a two-way road of 99 nodes, with an alert in its middle. A node is 10 m and a round 200 ms.
version: 1
name: BiPP by safety radius
duration: 160 s
step: 200 ms
map:
  highway: {length: 980 m, lanes: 1, twoWay: true}
traffic: {model: stop-go, vehicles: 500, enterWithin: 200 s, nodeLength: 10 m, nodeTime: 200 ms}
radio: {model: disk, range: 100 m, latency: 20 ms, alongRoads: true}
hazards:
  - {kind: regional, at: [490 m, 0 m], start: 26.4 s, duration: 131.6 s, safetyRadius: 100 m, operatingRadius: 490 m}
protocol: bipp
sweep:
  seeds: 10
  vary:
    traffic.vehicles: [50, 100, 200, 350, 500, 750, 1000]
    hazards.0.safetyRadius: [100 m, 200 m, 300 m, 400 m]
  compare: hazards.0.safetyRadius
  charts:
    - title: "Figure 19: broadcasts by safety radius"
      metric: framesSent
      x: traffic.vehicles
      series: hazards.0.safetyRadius
  quick:
    sweep.seeds: 2
    sweep.vary.traffic.vehicles: [50, 200, 1000]
    sweep.vary.hazards.0.safetyRadius: [100 m, 400 m]
