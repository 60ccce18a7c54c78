package io.roadcast.core.input.trace;

import io.roadcast.core.BadInputException;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** Finds the projection that turns a trace's degrees into metres. Its rows have the longitude as x. */
final class GeoPositions {

    /** Farther out, lengths on the plane are more than 0.3% short, and the far side of the Earth folds onto it. */
    private static final int MAX_DISTANCE_KM = 500;

    private static final double EARTH_RADIUS_KM = 6371;
    private static final double MIN_COSINE = StrictMath.cos(MAX_DISTANCE_KM / EARTH_RADIUS_KM);

    /** So near an origin, in degrees of both latitude and longitude, a place is within the limit for sure. */
    private static final double NEAR_DEG = 3;

    private static final int TYPICAL_OF_ROWS = 1000;

    private final RowSorter rows;
    private final Problems problems;
    private final Envelope box = new Envelope();
    private final Envelope boxEastward = new Envelope();

    GeoPositions(RowSorter rows, Problems problems) {
        this.rows = rows;
        this.problems = problems;
    }

    /** Every row has to be noted. */
    void note(Row row) {
        box.expandToInclude(row.xM, row.yM);
        boxEastward.expandToInclude(row.xM < 0 ? row.xM + 360 : row.xM, row.yM);
    }

    /** Whether there are rows, and all are so near to latitude and longitude 0. */
    boolean allWithin(double latDeg, double lonDeg) {
        return new Envelope(-lonDeg, lonDeg, -latDeg, latDeg).covers(box);
    }

    Projection projection(Optional<Projection> map) {
        Projection projection = map.orElseGet(this::centred);
        Envelope near = new Envelope(
                projection.originLonDeg(),
                projection.originLonDeg(),
                projection.originLatDeg(),
                projection.originLatDeg());
        near.expandBy(NEAR_DEG);
        if (near.covers(box)) {
            return projection;
        }
        Farthest farthest = new Farthest(projection);
        if (farthest.cosine >= MIN_COSINE) {
            return projection;
        }
        throw map.isPresent()
                ? farthest.from("the map; check that the map is the right one")
                : new Farthest(typicalRow()).from("other rows; check this row");
    }

    /** The middle of the bounding box, which unlike a mean is the same to the last bit in any order of rows. */
    private Projection centred() {
        boolean crossesAntimeridian = box.getWidth() > 180;
        Envelope whole = crossesAntimeridian ? boxEastward : box;
        return new Projection((whole.getMinY() + whole.getMaxY()) / 2, (whole.getMinX() + whole.getMaxX()) / 2);
    }

    /** A row that lies among the many, whereas one stray row drags a bounding box away. */
    private Projection typicalRow() {
        List<Projection> sample = new ArrayList<>();
        long stride = rows.rowCount() / TYPICAL_OF_ROWS + 1;
        long[] seen = {0};
        rows.forEach((vehicle, line, row) -> {
            if (seen[0]++ % stride == 0) {
                sample.add(new Projection(row.yM, row.xM));
            }
        });
        sample.sort(Comparator.comparingDouble(Projection::originLatDeg));
        return sample.get(sample.size() / 2);
    }

    private final class Farthest {
        private final Row row = new Row();
        private double cosine = 1;
        private int line;

        Farthest(Projection origin) {
            rows.forEach((vehicle, otherLine, other) -> {
                double otherCosine = cosineOfArc(other, origin);
                if (otherCosine < cosine) {
                    cosine = otherCosine;
                    line = otherLine;
                    row.copy(other);
                }
            });
        }

        BadInputException from(String what) {
            return problems.at(
                    line,
                    "lat " + row.yM + ", lon " + row.xM + " is more than " + MAX_DISTANCE_KM + " km from " + what
                            + ", and that lat and lon are not swapped");
        }
    }

    private static double cosineOfArc(Row row, Projection origin) {
        double lat = StrictMath.toRadians(row.yM);
        double originLat = StrictMath.toRadians(origin.originLatDeg());
        double lonOffset = StrictMath.toRadians(row.xM - origin.originLonDeg());
        return StrictMath.sin(lat) * StrictMath.sin(originLat)
                + StrictMath.cos(lat) * StrictMath.cos(originLat) * StrictMath.cos(lonOffset);
    }
}
