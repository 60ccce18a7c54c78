# Figures 17 and 18: the radio range, from 4 to 20 nodes.
# Sun and Garcia-Molina: a two-way road of 99 nodes, with an alert in its middle. A node is 10 m and a round 200 ms.
version: 1
name: BiPP by range
duration: 160 s
step: 200 ms
map:
  highway: {length: 980 m, lanes: 1, twoWay: true}
traffic: {model: stop-go, vehicles: 500, enterWithin: 200 s, nodeLength: 10 m, nodeTime: 200 ms}
radio: {model: disk, range: 100 m, latency: 20 ms, alongRoads: true}
hazards:
  - {kind: regional, at: [490 m, 0 m], start: 26.4 s, duration: 131.6 s, safetyRadius: 200 m, operatingRadius: 490 m}
sweep:
  seeds: 10
  vary:
    radio.range: [40 m, 60 m, 80 m, 100 m, 150 m, 200 m]
    protocol:
      - {label: BiPP, name: bipp}
      - {label: IVG, name: ivg}
  charts:
    - {title: "Figure 17: cars notified on time by range", metric: notifiedShare}
    - {title: "Figure 18: broadcasts by range", metric: framesSent}
  quick:
    sweep.seeds: 2
    sweep.vary.radio.range: [40 m, 100 m, 200 m]
