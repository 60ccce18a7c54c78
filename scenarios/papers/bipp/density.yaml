# Figures 7 and 8: reach and overhead as traffic gets denser.
# Sun and Garcia-Molina: a two-way road of 99 nodes, with an alert in its middle. A node is 10 m and a round 200 ms.
version: 1
name: BiPP by density
duration: 160 s
step: 200 ms
map:
  highway: {length: 980 m, lanes: 1, twoWay: true}
traffic: {model: stop-go, vehicles: 500, enterWithin: 200 s, nodeLength: 10 m, nodeTime: 200 ms}
radio: {model: disk, range: 100 m, latency: 20 ms, alongRoads: true}
hazards:
  - {kind: regional, at: [490 m, 0 m], start: 26.4 s, duration: 131.6 s, safetyRadius: 100 m, operatingRadius: 490 m}
sweep:
  seeds: 10
  vary:
    hazards.0.safetyRadius: [100 m, 400 m]
    traffic.vehicles: [50, 100, 200, 350, 500, 750, 1000]
    protocol:
      - {label: BiPP, name: bipp}
      - {label: Continuous, name: continuous}
      - {label: IVG, name: ivg}
  charts:
    - title: "Figure 7: cars notified on time, safety radius 100 m"
      metric: notifiedShare
      x: traffic.vehicles
      only: {hazards.0.safetyRadius: 100 m}
    - title: "Cars notified on time, safety radius 400 m"
      metric: notifiedShare
      x: traffic.vehicles
      only: {hazards.0.safetyRadius: 400 m}
    - title: "Figure 8: broadcasts, safety radius 400 m"
      metric: framesSent
      x: traffic.vehicles
      only: {hazards.0.safetyRadius: 400 m}
      log: y
  quick:
    sweep.seeds: 2
    sweep.vary.traffic.vehicles: [50, 200, 1000]
