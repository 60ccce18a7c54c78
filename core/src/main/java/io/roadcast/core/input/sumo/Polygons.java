package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.building.Outline;
import io.roadcast.core.road.Projection;
import io.roadcast.core.road.RoadNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Makes buildings of the polygons whose type says that they are. */
final class Polygons {

    private static final Pattern BUILDING = Pattern.compile("building(\\..*)?");
    private static final Pattern WITHOUT_WALLS = Pattern.compile("building\\.(no|roof|canopy|carport|bridge|cellar)");
    private static final double REACH_M = 5000;

    private final SumoFiles files;
    private final Omissions omissions;
    private final Projection projection;
    private final Envelope reach;
    private final GeometryFactory geometry = new GeometryFactory();
    private final List<Outline> outlines = new ArrayList<>();

    Polygons(SumoFiles files, RoadNetwork network, Omissions omissions) {
        this.files = files;
        this.omissions = omissions;
        projection = network.projection().orElseThrow();
        reach = network.bounds();
        reach.expandBy(REACH_M);
    }

    Buildings buildings() {
        return Buildings.of(outlines);
    }

    void read(Element polygon) {
        String type = polygon.keyword("type", "");
        if (!BUILDING.matcher(type).matches() || WITHOUT_WALLS.matcher(type).matches()) {
            omissions.note(polygon.place(), "a polygon whose type is not building casts no shadow");
            return;
        }
        List<Point> corners = new ArrayList<>();
        boolean inDegrees = polygon.flag("geo");
        for (Point given : files.shapeOf(polygon)) {
            Point corner = inDegrees ? projection.project(given.yM(), given.xM()) : given;
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        }
        if (corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        if (!corners.stream().allMatch(corner -> reach.contains(corner.xM(), corner.yM()))) {
            omissions.note(polygon.place(), "a building more than 5 km beyond the roads is left out");
        } else if (corners.size() < 3 || !isSimple(corners)) {
            omissions.note(polygon.place(), "a building whose outline crosses itself or has no area is left out");
        } else {
            outlines.add(Outline.of(corners));
        }
    }

    private boolean isSimple(List<Point> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, index -> {
            Point corner = corners.get(index % corners.size());
            return new Coordinate(corner.xM(), corner.yM());
        });
        return geometry.createLinearRing(ring).isSimple();
    }
}
