# Every protocol for accidents, as more vehicles get a radio. The three files in this folder
# share their city, traffic and 802.11p radio. For real streets, add --map.
version: 1
name: Protocols for accidents
duration: 16 s
map:
  grid: {columns: 7, rows: 7, block: 200 m, lanes: 1, mainEvery: 3, mainLanes: 2}
traffic: {model: free, density: 10, speed: [30 km/h, 50 km/h]}
radio: {model: 80211p, range: 200 m, nakagami: 3, latency: 5 ms}
hazards:
  - {kind: accident, count: 4, start: 3 s, every: [1 s, 3 s], reach: 500 m, deadline: 1 s}
measure: {from: 6 s}
sweep:
  seeds: 10
  vary:
    traffic.equipped: [10%, 25%, 50%, 75%, 100%]
    protocol:
      - wam
      - farthest-spanning-relay
      - farthest-relay
      - {label: cbf, name: cbf, maxRange: 200 m}
      - flooding
  charts:
    - {title: Drivers warned in time, metric: notifiedShare}
    - {title: Time to the last warning, metric: accidents.accident.lastWarningMeanUs}
    - {title: Warnings received for each hazard, metric: warningsPerHazard, log: y}
    - {title: Bytes on the air, metric: channel.bytesOnAir, log: y}
  quick:
    sweep.seeds: 2
    sweep.vary.traffic.equipped: [10%, 50%, 100%]
