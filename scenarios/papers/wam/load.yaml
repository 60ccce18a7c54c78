# Figure 2: delay and success as traffic gets denser, over a large area and within the local network.
# Chisalita and Shahmehri, WINSYS 2006. The paper gives no road length, lowest speed or rate of warnings.
version: 1
name: WAM by load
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
    traffic.density: [6, 10, 15, 20]
    protocol:
      - {label: Random deferral, name: wam, defer: random}
      - {label: Distance deferral, name: wam, defer: distance}
      - {label: Local network, set: {protocol: {name: wam, scope: local}, hazards.0.reach: 300 m}}
  charts:
    - {title: "Figure 2: mean delay by load", metric: distributions.protocol.acceptedDelayUs.mean, log: y}
    - {title: "Figure 2: longest delay by load", metric: distributions.protocol.acceptedDelayUs.max, log: y}
    - {title: Success by load, metric: notifiedShare}
  quick:
    sweep.seeds: 2
    duration: 25 s
