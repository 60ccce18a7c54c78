# Figures 3 to 7: delay, loss and the Oracle's accuracy, for four loads and 1 to 100 sources.
# Roccetti, Marfia and Amoroso.
version: 1
name: Farthest-spanning relay by sources
duration: 11 s
zones: 1
map:
  highway: {length: 8 km, lanes: 3, twoWay: false}
traffic:
  model: free
  vehicles: 400
  speedMix:
    - 50% at 30 m/s
    - 15% at 34 m/s to 38 m/s
    - 10% at 38 m/s to 42 m/s
    - 15% at 22 m/s to 26 m/s
    - 10% at 18 m/s to 22 m/s
radio:
  model: 80211p
  range: [100 m, 600 m]
  pathLoss: two-ray
  rate: 11 Mbit/s
  sensitivity: -77 dBm # what 802.11 asks of a receiver at 12 Mbit/s, the next rate of a 10 MHz channel
  carrierSense: -85 dBm
hazards:
  # Sources are extra vehicles. This one stands still, and its alarms cross the whole road.
  - {name: head, kind: accident, at: [7990 m, 0 m], start: 6 s, reach: 8 km, deadline: 1 s}
  # These drive with the traffic. They start apart, as they would be after a long run.
  - {name: other, kind: accident, count: 0, speed: 30 m/s, start: 3 s, stagger: 1.25 s, reach: 8 km, deadline: 1 s}
protocol:
  name: farthest-spanning-relay
  probe: false # as in the paper
  anyCopyCancels: true # as in the paper
measure: {from: 6 s} # the Oracle has settled, and the load is even
sweep:
  seeds: 10
  vary:
    sources:
      - {label: 1, set: {hazards.1.count: 0, duration: 20 s}} # longer, to score enough alarms
      - {label: 20, set: {hazards.1.count: 19}}
      - {label: 40, set: {hazards.1.count: 39}}
      - {label: 60, set: {hazards.1.count: 59}}
      - {label: 80, set: {hazards.1.count: 79}}
      - {label: 100, set: {hazards.1.count: 99}}
    load:
      - label: Lazy-Slim
        set: {protocol.payload: 1 KB, hazards.0.every: [1 s, 1.5 s], hazards.1.every: [1 s, 1.5 s]}
      - label: Lazy-Fat
        set: {protocol.payload: 2 KB, hazards.0.every: [1 s, 1.5 s], hazards.1.every: [1 s, 1.5 s]}
      - label: Intensive-Slim
        set: {protocol.payload: 1 KB, hazards.0.every: [0.5 s, 0.75 s], hazards.1.every: [0.5 s, 0.75 s]}
      - label: Intensive-Fat
        set: {protocol.payload: 2 KB, hazards.0.every: [0.5 s, 0.75 s], hazards.1.every: [0.5 s, 0.75 s]}
  compare: load
  bins:
    protocol.forwarderRank: [0, 1, 2, 3, 4, 5]
    positionErrorM: [1, 5, 25]
    rangeErrorM: [25, 50, 100, 200]
  charts:
    - {title: "Figure 3: end-to-end delay", metric: accidents.head.completeMeanUs, x: sources, series: load, log: y}
    - {title: "Figure 4: alarms that miss a vehicle", metric: alarmsMissedShare, x: sources, series: load}
    - title: "Figure 5: the rank of the relay that forwards, Lazy-Slim"
      metric: shares.protocol.forwarderRank
      series: sources
      only: {load: Lazy-Slim}
    - title: "Figure 6: error in a neighbour's position, Lazy-Slim"
      metric: shares.positionErrorM
      series: sources
      only: {load: Lazy-Slim}
    - title: "Figure 7: error in a neighbour's range, Lazy-Slim"
      metric: shares.rangeErrorM
      series: sources
      only: {load: Lazy-Slim}
    - {title: The share of time that the channel is busy, metric: channel.busyRatio, x: sources, series: load}
  quick:
    sweep.seeds: 2
    sweep.vary.sources:
      - {label: 1, set: {hazards.1.count: 0}}
      - {label: 60, set: {hazards.1.count: 59}}
