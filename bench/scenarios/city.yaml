# A whole city. Give it its streets with --map.
duration: 300 s
traffic: {model: idm, vehicles: 100000}
radio: {model: 80211p, latency: 20 ms}
hazards:
  - {kind: speeding, count: 200}
protocol: broadcast-chain
