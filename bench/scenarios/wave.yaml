# What bench/ns3/beacons.cc simulates. The benchmark adds the nodes, as a trace.
radio: {model: 80211p}
protocol: {name: beacon, period: 100 ms, payload: 300 B, phase: redrawn}
