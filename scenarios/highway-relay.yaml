# The set-up of Roccetti, Marfia and Amoroso: Lazy-Slim, with one source at the head of the road.
#   Intensive:     --set 'hazards.0.every=[0.5 s, 0.75 s]'
#   Fat:           --set 'protocol.payload=2 KB'
#   More sources:  --set hazards.1.count=19      and, for Intensive, hazards.1.every as well
#   A baseline:    --set 'protocol={name: cbf, payload: 1 KB, maxRange: 600 m, hopLimit: 255}'
version: 1
seed: 1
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
  - {name: head, kind: accident, at: [7990 m, 0 m], start: 6 s, every: [1 s, 1.5 s], reach: 8 km, deadline: 1 s}
  # These drive with the traffic. They start apart, as they would be after a long run.
  - {name: other, kind: accident, count: 0, speed: 30 m/s, start: 3 s, stagger: 1.25 s, every: [1 s, 1.5 s],
     reach: 8 km, deadline: 1 s}
protocol:
  name: farthest-spanning-relay
  payload: 1 KB
  probe: false # as in the paper
  anyCopyCancels: true # as in the paper
measure:
  from: 6 s # the Oracle has settled, and the load is even
