# Figures 12 and 13: the radio range R.
# Verroios, Ruiz Vicente and Delis, MobiDE 2012, on a grid with Manhattan's proportions. For real streets, add --map.
version: 1
name: BroadcastChain by range
duration: 120 s
map:
  grid: {columns: 7, rows: 31, block: 270 m, blockHeight: 80 m, oneWay: true, lanes: 1, mainEvery: 2, mainLanes: 3}
traffic: {model: free, density: 60, speed: [40 km/h, 80 km/h]}
radio: {model: disk, range: 70 m, latency: 20 ms}
hazards:
  - {kind: speeding, perMainRoad: 1, speed: [80 km/h, 120 km/h], incidentDistance: 9 m, detectedBy: others}
measure: {from: 20 s}
sweep:
  seeds: 10
  vary:
    radio.range: [17.5 m, 35 m, 70 m, 140 m, 280 m, 560 m]
    protocol:
      - {label: BroadcastChain, name: broadcast-chain, period: 2.52 s}
      - {label: ImpACK, name: imp-ack, period: 2.52 s, timeout: 10.08 s}
  charts:
    - {title: "Figure 12: incident probability by range", metric: incidentProbability, log: x}
    - {title: "Figure 13: warnings per hazard by range", metric: warningsPerHazard, log: x}
  quick:
    sweep.seeds: 2
    duration: 70 s
