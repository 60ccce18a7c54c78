# The junction crash of Chisalita and Shahmehri (WINSYS 2006), figure 3. V2 waits on the side road, overlooks V1 on
# the main road, and pulls out. As it moves off it sends a warning. See docs/drivers.md.
#   The crash:  --set protocol=none
version: 1
name: Junction crash
duration: 20 s
map:
  grid: {columns: 3, rows: 3, block: 200 m}
traffic:
  model: idm
  speed: 60 km/h
  trips:
    - {name: V1, from: [202 m, 20 m], to: [202 m, 380 m]}
radio: {model: 80211p, pathLoss: two-ray, range: 320 m}
hazards:
  - {name: V2, kind: accident, conduct: reckless, at: [191 m, 198 m], start: 7.2 s, reach: 200 m, deadline: 0.5 s}
protocol: wam
