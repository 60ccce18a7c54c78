# Every vehicle of traffic.yaml sends 10 beacons a second, with the default latency of 1 ms.
duration: 60 s
map:
  grid: {columns: 20, rows: 20, block: 200 m, lanes: 2, mainEvery: 0, signals: true}
traffic: {model: idm, vehicles: 10000}
radio: {model: disk, range: 300 m}
protocol: {name: beacon, period: 100 ms}
