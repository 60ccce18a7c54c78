# How long a warning takes to reach the traffic up to 3.5 km away.
# Chisalita and Shahmehri, WINSYS 2006. The paper gives no road length, lowest speed or rate of warnings.
version: 1
name: WAM out to 3.5 km
duration: 65 s
map:
  highway: {length: 4 km, lanes: 1, twoWay: true}
traffic: {model: free, density: 6, speed: [15 m/s, 25 m/s]}
radio: {model: 80211p, pathLoss: two-ray, range: 320 m}
hazards:
  - {kind: accident, at: [3750 m, 0 m], every: [4 s, 6 s], reach: 3.5 km, deadline: 4 s}
measure: {from: 5 s}
sweep:
  seeds: 10
  vary:
    traffic.density: [6, 10, 20]
    protocol:
      - {label: Random deferral, name: wam, defer: random}
      - {label: Distance deferral, name: wam, defer: distance}
  charts:
    - {title: Longest delay out to 3.5 km, metric: accidents.accident.lastWarningMaxUs}
    - {title: Success out to 3.5 km, metric: notifiedShare}
  quick:
    sweep.seeds: 2
    duration: 25 s
