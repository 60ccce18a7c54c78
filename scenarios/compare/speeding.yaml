# Every protocol for speeding vehicles, as more vehicles get a radio. The three files in this folder
# share their city, traffic and 802.11p radio. For real streets, add --map.
version: 1
name: Protocols for speeding vehicles
duration: 80 s
map:
  grid: {columns: 7, rows: 7, block: 200 m, lanes: 1, mainEvery: 3, mainLanes: 2}
traffic: {model: free, density: 10, speed: [30 km/h, 50 km/h]}
radio: {model: 80211p, range: 200 m, nakagami: 3, latency: 5 ms}
hazards:
  - {kind: speeding, perMainRoad: 1, speed: [80 km/h, 120 km/h], detectedBy: others}
measure: {from: 20 s}
sweep:
  seeds: 10
  vary:
    traffic.equipped: [10%, 25%, 50%, 75%, 100%]
    protocol: [broadcast-chain, imp-ack, no-ack]
  charts:
    - {title: Drivers warned in time, metric: notifiedShare}
    - {title: Warnings received for each hazard, metric: warningsPerHazard, log: y}
    - {title: Bytes on the air, metric: channel.bytesOnAir, log: y}
  quick:
    sweep.seeds: 2
    sweep.vary.traffic.equipped: [10%, 50%, 100%]
