duration: 5 s
map: {highway: {length: 3 km}}
traffic: {density: 15}
radio: {model: 80211p, range: 300 m}
hazards:
  - {kind: accident, at: [2500 m, 0 m], start: 1 s, every: 1 s, reach: 2 km, deadline: 500 ms}
sweep:
  seeds: 5
  vary: {protocol: [counter-flooding, flooding]}
