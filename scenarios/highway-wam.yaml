# The general traffic set-up of Chisalita and Shahmehri (WINSYS 2006). See docs/protocols/wam.md.
# The paper gives no road length, lowest speed or rate of warnings.
version: 1
seed: 1
duration: 65 s
map:
  highway: {length: 4 km, lanes: 1, twoWay: true}
traffic:
  model: free
  density: 6
  speed: [15 m/s, 25 m/s]
radio:
  model: 80211p
  pathLoss: two-ray
  range: 320 m
hazards:
  # The sources drive with the traffic. Their first alarms coincide, so they fall in the warm-up.
  - kind: accident
    count: 2
    speed: [15 m/s, 25 m/s]
    every: [1 s, 5 s]
    reach: 500 m
    deadline: 1 s
protocol:
  name: wam
  defer: random
  scope: large
measure:
  from: 5 s
