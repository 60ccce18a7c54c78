# The top speed, from 10 to 40 m/s.
# Chisalita and Shahmehri, WINSYS 2006. The paper gives no road length, lowest speed or rate of warnings.
version: 1
name: WAM by top speed
duration: 65 s
map:
  highway: {length: 4 km, lanes: 1, twoWay: true}
traffic: {model: free, density: 6, speed: [15 m/s, 25 m/s]}
radio: {model: 80211p, pathLoss: two-ray, range: 320 m}
hazards:
  # The sources drive with the traffic. Their first alarms coincide, so they fall in the warm-up.
  - {kind: accident, count: 2, speed: [15 m/s, 25 m/s], every: [1 s, 5 s], reach: 500 m, deadline: 1 s}
measure: {from: 5 s}
sweep:
  seeds: 10
  vary:
    top speed:
      - {label: 10 m/s, set: {traffic.speed: [6 m/s, 10 m/s], hazards.0.speed: [6 m/s, 10 m/s]}}
      - {label: 25 m/s, set: {traffic.speed: [15 m/s, 25 m/s], hazards.0.speed: [15 m/s, 25 m/s]}}
      - {label: 40 m/s, set: {traffic.speed: [24 m/s, 40 m/s], hazards.0.speed: [24 m/s, 40 m/s]}}
    protocol:
      - {label: Random deferral, name: wam, defer: random}
      - {label: Distance deferral, name: wam, defer: distance}
  charts:
    - {title: Mean delay by top speed, metric: distributions.protocol.acceptedDelayUs.mean}
    - {title: Success by top speed, metric: notifiedShare}
  quick:
    sweep.seeds: 2
    duration: 25 s
