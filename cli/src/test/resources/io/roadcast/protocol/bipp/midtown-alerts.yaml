# Twenty regional alerts at once in Midtown Manhattan.
version: 1
seed: 1
duration: 30 s
step: 200 ms
map: {file: manhattan-midtown.osm.pbf}
traffic: {model: free, density: 8}
radio: {model: disk, range: 100 m, latency: 50 ms, alongRoads: true}
protocol: bipp
measure: {reachability: rounds}
hazards:
  - {kind: regional, at: [-897 m, -617 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-446 m, -553 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-58 m, -627 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [501 m, -581 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [978 m, -642 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-986 m, -213 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-394 m, -274 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [74 m, -73 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [522 m, -223 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [941 m, -134 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-1075 m, 201 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-438 m, 212 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-38 m, 223 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [489 m, 206 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [923 m, 183 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-899 m, 699 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [-482 m, 698 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [74 m, 570 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [462 m, 628 m], safetyRadius: 100 m, operatingRadius: 300 m}
  - {kind: regional, at: [990 m, 617 m], safetyRadius: 100 m, operatingRadius: 300 m}
