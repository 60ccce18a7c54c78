# A car waits at a junction and warns the traffic that it is pulling out, after Chisalita and Shahmehri (WINSYS 2006).
# It does so again and again, to meet the channel in many states. See docs/protocols/wam.md.
version: 1
seed: 1
duration: 21 s
map:
  grid: {columns: 3, rows: 3, block: 200 m}
traffic:
  model: free
  density: 6
  speed: [10 m/s, 15 m/s]
radio:
  model: 80211p
  pathLoss: two-ray
  range: 320 m
hazards:
  - kind: accident
    at: [190 m, 198 m]
    every: [0.3 s, 0.7 s]
    reach: 200 m
    deadline: 0.5 s
protocol:
  name: wam
measure:
  from: 1 s
