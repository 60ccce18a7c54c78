# A motorway pile-up in fog: two wrecks block the road, and their radios raise the alarm once a second.
# Drivers see 50 m. A warned one slows down and is ready to brake. See docs/drivers.md.
#   ./roadcast sweep scenarios/pile-up.yaml
version: 1
name: Pile-up in fog
duration: 60 s
map:
  highway: {length: 3 km, lanes: 2, twoWay: false}
traffic:
  model: idm
  density: 12
  speed: [90 km/h, 110 km/h]
drivers:
  visibility: 50 m
  reactionTime: 1 s
  warnedSpeed: 50 km/h
radio: {model: 80211p, range: 300 m, latency: 10 ms}
hazards:
  - {name: left, kind: accident, at: [2600 m, 1.75 m], every: [0.9 s, 1.1 s], reach: 600 m}
  - {name: right, kind: accident, at: [2605 m, -1.75 m], start: 0.5 s, every: [0.9 s, 1.1 s], reach: 600 m}
protocol: flooding
sweep:
  seeds: 10
  vary:
    traffic.equipped: [0%, 10%, 25%, 50%, 75%, 100%]
    protocol: [none, flooding]
  charts:
    - {title: Collisions by the share of vehicles with a radio, metric: collisions}
    - {title: Vehicles wrecked, metric: traffic.wrecked}
  quick: {sweep.seeds: 3}
