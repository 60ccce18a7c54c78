# Theorem V.1 of Roccetti, Marfia and Amoroso, under its assumptions: nothing moves and no frame is lost.
# On the disk radio, flooding reaches every vehicle in the fewest hops there are.
version: 1
name: Farthest-spanning relay, hops
duration: 8 s
zones: 1
map:
  highway: {length: 8 km, lanes: 3, twoWay: false}
traffic: {model: free, vehicles: 400, speed: 0 m/s}
radio: {model: disk, range: [100 m, 600 m]}
hazards:
  - {kind: accident, at: [7990 m, 0 m], start: 6 s, reach: 8 km, deadline: 1 s}
sweep:
  seeds: 10
  vary:
    protocol:
      - {label: Flooding, name: flooding}
      - {label: Farthest-spanning relay, name: farthest-spanning-relay, probe: false, anyCopyCancels: true}
      - {label: Farthest relay, name: farthest-relay}
  charts:
    - {title: "Theorem V.1: mean hops to the first warning", metric: distributions.firstWarningHops.mean}
  quick:
    sweep.seeds: 2
