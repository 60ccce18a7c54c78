name: Pile-up in fog
duration: 60 s
map:
  highway: {length: 1500 m, lanes: 2, twoWay: false}
traffic: {model: idm, density: 12, speed: [90 km/h, 110 km/h], equipped: 30%}
drivers: {visibility: 50 m, warnedSpeed: 50 km/h}
radio: {model: 80211p, range: 300 m, latency: 20 ms}
hazards:
  - {name: left, kind: accident, at: [1300 m, 1.75 m], every: [0.9 s, 1.1 s], reach: 600 m}
  - {name: right, kind: accident, at: [1305 m, -1.75 m], start: 0.5 s, every: [0.9 s, 1.1 s], reach: 600 m}
protocol: flooding
