# Figures 10 and 11: the transmission period TP, with a time-out of four periods for ImpACK.
# Verroios, Ruiz Vicente and Delis, MobiDE 2012, on a grid with Manhattan's proportions. For real streets, add --map.
version: 1
name: BroadcastChain by period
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
    period:
      - {label: 0.63 s, set: {protocol.period: 0.63 s, protocol.timeout: 2.52 s}}
      - {label: 1.26 s, set: {protocol.period: 1.26 s, protocol.timeout: 5.04 s}}
      - {label: 2.52 s, set: {protocol.period: 2.52 s, protocol.timeout: 10.08 s}}
      - {label: 5.04 s, set: {protocol.period: 5.04 s, protocol.timeout: 20.16 s}}
      - {label: 10.08 s, set: {protocol.period: 10.08 s, protocol.timeout: 40.32 s}}
    protocol:
      - {label: BroadcastChain, name: broadcast-chain}
      - {label: ImpACK, name: imp-ack}
  charts:
    - {title: "Figure 10: incident probability by period", metric: incidentProbability, log: x}
    - {title: "Figure 11: warnings per hazard by period", metric: warningsPerHazard, log: x}
  quick:
    sweep.seeds: 2
    duration: 70 s
