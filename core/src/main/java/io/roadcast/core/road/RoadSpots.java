package io.roadcast.core.road;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Optional;

/** Finds the spot of road that a position is at, for measuring along roads. It is safe for several threads. */
public final class RoadSpots {

    /** A position that is farther than this from every centre line is on no road. It allows for the widest. */
    public static final double MAX_OFF_ROAD_M = RoadAttributes.MAX_LANES * Link.LANE_WIDTH_M + 3;

    private static final double CELL_M = 50;

    /** In a junction a vehicle is often nearer to the middle of the road that it crosses than to that of its own. */
    private static final double METRES_PER_DEGREE_ACROSS = 0.2;

    private final RoadNetwork network;

    /** Pairs of a segment and one of its pieces. */
    private final Long2ObjectMap<IntArrayList> piecesByCell = new Long2ObjectOpenHashMap<>();

    public RoadSpots(RoadNetwork network) {
        this.network = network;
        for (Segment segment : network.segments()) {
            Polyline line = segment.centreLine();
            for (int piece = 0; piece < line.pieceCount(); piece++) {
                int lastColumn = cell(Math.max(line.xM(piece), line.xM(piece + 1)) + MAX_OFF_ROAD_M);
                int firstRow = cell(Math.min(line.yM(piece), line.yM(piece + 1)) - MAX_OFF_ROAD_M);
                int lastRow = cell(Math.max(line.yM(piece), line.yM(piece + 1)) + MAX_OFF_ROAD_M);
                for (int column = cell(Math.min(line.xM(piece), line.xM(piece + 1)) - MAX_OFF_ROAD_M);
                        column <= lastColumn;
                        column++) {
                    for (int row = firstRow; row <= lastRow; row++) {
                        IntArrayList pieces =
                                piecesByCell.computeIfAbsent(key(column, row), key -> new IntArrayList(4));
                        pieces.add(segment.id());
                        pieces.add(piece);
                    }
                }
            }
        }
    }

    public RoadNetwork network() {
        return network;
    }

    /** The nearest spot, preferring a road that lies along the heading. A heading of NaN prefers none. */
    public Optional<RoadSpot> locate(Point point, double headingDeg) {
        IntArrayList pieces = piecesByCell.get(key(cell(point.xM()), cell(point.yM())));
        RoadSpot best = null;
        double bestCostM = Double.POSITIVE_INFINITY;
        for (int i = 0; pieces != null && i < pieces.size(); i += 2) {
            Segment segment = network.segments().get(pieces.getInt(i));
            int piece = pieces.getInt(i + 1);
            Polyline line = segment.centreLine();
            double alongM = line.nearestAlongM(piece, point);
            double offM = line.distanceM(piece, alongM, point);
            if (offM > MAX_OFF_ROAD_M || offM >= bestCostM) {
                continue;
            }
            // One that is right on a centre line is on that road, whichever way it faces.
            double costM = offM
                    + Math.min(10 * offM, acrossDeg(line.headingDeg(piece), headingDeg) * METRES_PER_DEGREE_ACROSS);
            if (costM < bestCostM) {
                best = new RoadSpot(segment, alongM);
                bestCostM = costM;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double acrossDeg(double roadDeg, double headingDeg) {
        if (Double.isNaN(headingDeg)) {
            return 0;
        }
        double angleDeg = Headings.angleBetween(roadDeg, headingDeg);
        return Math.min(angleDeg, 180 - angleDeg);
    }

    private static int cell(double coordinateM) {
        return (int) Math.floor(coordinateM / CELL_M);
    }

    private static long key(int column, int row) {
        return ((long) column << Integer.SIZE) ^ Integer.toUnsignedLong(row);
    }
}
