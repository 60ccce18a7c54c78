# Traffic alone, as SUMO simulates it: nobody has a radio.
duration: 1 h
step: 100 ms
map:
  grid: {columns: 20, rows: 20, block: 200 m, lanes: 2, mainEvery: 0, signals: true}
traffic: {model: idm, vehicles: 10000, equipped: 0}
radio: {latency: 100 ms}
protocol: none
