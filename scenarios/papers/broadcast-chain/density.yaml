# Figures 8 and 9: the five protocols as traffic gets denser.
# Verroios, Ruiz Vicente and Delis, MobiDE 2012, on a grid with Manhattan's proportions. For real streets, add --map.
version: 1
name: BroadcastChain by density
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
    traffic.density: [20, 40, 60, 80, 100, 120]
    protocol:
      - {label: BroadcastChain, name: broadcast-chain, period: 2.52 s}
      - {label: ImpACK1, name: imp-ack, period: 2.52 s, timeout: 5.04 s}
      - {label: ImpACK2, name: imp-ack, period: 2.52 s, timeout: 20.16 s}
      - {label: NoACK1, name: no-ack, period: 5.04 s}
      - {label: NoACK2, name: no-ack, period: 20.16 s}
  charts:
    - {title: "Figure 8: incident probability by density", metric: incidentProbability}
    - {title: "Figure 9: warnings per hazard by density", metric: warningsPerHazard}
  quick:
    sweep.seeds: 2
    duration: 70 s
    sweep.vary.traffic.density: [20, 60, 120]
