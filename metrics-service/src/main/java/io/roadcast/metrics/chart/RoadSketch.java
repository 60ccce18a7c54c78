package io.roadcast.metrics.chart;

import io.roadcast.core.road.Polyline;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.Segment;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * As much of a road network as a report's map needs, in a bounded size, so that a server can keep it after the map
 * itself is deleted.
 *
 * @param cellM the unit of the roads' coordinates
 * @param whole whether no road had to be left out
 */
public record RoadSketch(double cellM, List<Road> roads, boolean whole) {

    public static final RoadSketch NONE = new RoadSketch(1, List.of(), true);

    private static final int CELLS_ACROSS = 16_384;
    private static final int MAX_POINTS = 120_000;

    /** A line through cells, whose x and y come in turn. */
    public record Road(boolean major, long[] cells) {}

    /** Takes whole classes of road, the most important first, because a part of one would look like a gap in the city. */
    public static RoadSketch of(RoadNetwork network) {
        if (network.segments().isEmpty()) {
            return NONE;
        }
        Envelope bounds = network.bounds();
        double cellM = Math.max(0.01, Math.max(bounds.getWidth(), bounds.getHeight()) / CELLS_ACROSS);
        List<Segment> segments = new ArrayList<>(network.segments());
        segments.sort(Comparator.comparing(segment -> segment.road().roadClass()));
        List<Road> roads = new ArrayList<>();
        int points = 0;
        int ofHigherClasses = 0;
        for (Segment segment : segments) {
            if (segment.road().roadClass()
                    != segments.get(ofHigherClasses).road().roadClass()) {
                ofHigherClasses = roads.size();
            }
            long[] cells = snapped(segment.centreLine(), cellM);
            points += cells.length / 2;
            if (points > MAX_POINTS) {
                return new RoadSketch(cellM, ofHigherClasses == 0 ? roads : roads.subList(0, ofHigherClasses), false);
            }
            roads.add(new Road(segment.road().roadClass().isAtLeast(RoadClass.SECONDARY), cells));
        }
        return new RoadSketch(cellM, roads, true);
    }

    /** Both ends, and of the points between only those a few cells from the last. */
    private static long[] snapped(Polyline line, double cellM) {
        long[] cells = new long[2 * line.pointCount()];
        int size = 0;
        for (int point = 0; point < line.pointCount(); point++) {
            long x = Math.round(line.xM(point) / cellM);
            long y = Math.round(line.yM(point) / cellM);
            if (size == 0
                    || point == line.pieceCount()
                    || Math.abs(x - cells[size - 2]) + Math.abs(y - cells[size - 1]) > 8) {
                cells[size++] = x;
                cells[size++] = y;
            }
        }
        return Arrays.copyOf(cells, size);
    }

    public byte[] toBytes() {
        return WireWriter.bytesOf(out -> {
            out.writeDouble(cellM);
            out.writeList(roads, (road, writer) -> {
                writer.writeBoolean(road.major());
                writer.writeLongs(road.cells());
            });
            out.writeBoolean(whole);
        });
    }

    public static RoadSketch fromBytes(byte[] bytes) {
        return WireReader.parse(
                bytes,
                in -> new RoadSketch(
                        in.readDouble(),
                        in.readList(reader -> new Road(reader.readBoolean(), reader.readLongs())),
                        in.readBoolean()));
    }

    Envelope boundsOf(Road road) {
        Envelope bounds = new Envelope();
        for (int at = 0; at < road.cells().length; at += 2) {
            bounds.expandToInclude(road.cells()[at] * cellM, road.cells()[at + 1] * cellM);
        }
        return bounds;
    }
}
