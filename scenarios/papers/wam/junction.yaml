# Figure 3: a car waits at a junction and warns the traffic that it is pulling out.
# Chisalita and Shahmehri, WINSYS 2006. It does so again and again, to meet the channel in many states.
version: 1
name: WAM at a junction
duration: 11 s
map:
  grid: {columns: 3, rows: 3, block: 200 m}
traffic: {model: free, density: 6, speed: [10 m/s, 15 m/s]}
radio: {model: 80211p, pathLoss: two-ray, range: 320 m}
hazards:
  - {kind: accident, at: [190 m, 198 m], every: [0.3 s, 0.7 s], reach: 200 m, deadline: 0.5 s}
protocol: wam
measure: {from: 1 s}
sweep:
  seeds: 10
  vary:
    # The paper's simulator adds no time in the receiver's stack. Roadcast's default is 1 ms.
    radio.latency: [100 µs, 1 ms]
  charts:
    - {title: Median delay at a junction, metric: distributions.firstWarningDelayUs.p50}
  quick:
    sweep.seeds: 2
