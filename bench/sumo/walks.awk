# Reads SUMO's grid, and writes vehicles that stand spread over it at time 0 and then turn at random.
BEGIN { FS = "\""; srand(1) }

/<connection from="[^:]/ && !(($2, $4) in seen) {
  seen[$2, $4]
  if (!($2 in turns)) edge[edges++] = $2
  next_edge[$2, turns[$2]++] = $4
}

END {
  print "<routes>"
  for (id = 0; id < vehicles; id++) {
    at = route = edge[id % edges]
    for (step = 0; step < 20; step++) route = route " " (at = next_edge[at, int(rand() * turns[at])])
    layer = int(id / edges)
    printf "<vehicle id=\"%d\" depart=\"0\" departLane=\"%d\" departPos=\"%d\"><route edges=\"%s\"/></vehicle>\n",
      id, layer % 2, 10 + 20 * layer + int(15 * rand()), route
  }
  print "</routes>"
}
