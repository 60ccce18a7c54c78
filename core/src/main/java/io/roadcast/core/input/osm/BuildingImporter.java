package io.roadcast.core.input.osm;

import io.roadcast.api.Point;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.building.Outline;
import io.roadcast.core.input.osm.BuildingObjects.Way;
import io.roadcast.core.input.osm.OsmRelation.Member;
import io.roadcast.core.road.Projection;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** Makes outlines of a file's building ways and multipolygons, in the projection of its roads. */
final class BuildingImporter {

    /** A stray building far away shadows no road, and would coarsen the grid for all the others. */
    private static final double REACH_M = 5_000;

    /** The projection folds the far side of the Earth onto the near side, so it cannot tell what is far. */
    private static final double PROJECTABLE_RADIUS_M = 1_000_000;

    private final ImportedMap roads;
    private final Projection projection;
    private final Envelope reachM;
    private final PointBudget budget;
    private final BuildingObjects objects;
    private final WayNodes nodes;
    private final List<Outline> outlines = new ArrayList<>();
    private int droppedCount;
    private String firstDropped = "";

    BuildingImporter(OsmFile file, ImportedMap roads, int maxPoints) {
        this.roads = roads;
        this.projection = roads.network().projection().orElseThrow();
        this.reachM = new Envelope(roads.network().bounds());
        this.reachM.expandBy(REACH_M);
        this.budget = new PointBudget(file, maxPoints);
        this.objects = new BuildingObjects(file, maxPoints);
        this.nodes = new WayNodes(objects.ways().stream().map(Way::nodeIds).toList());
        if (nodes.count() > 0) {
            file.scan(new NodePass(nodes));
        }
        objects.ways().forEach(way -> nodes.placeFrom(way.nodeIds(), way.locations()));
    }

    ImportedMap addBuildings() {
        // An outer way that repeats its relation's tags would fill the courtyards.
        LongSet outerWayIds = new LongOpenHashSet();
        for (OsmRelation relation : objects.relations()) {
            if (add("relation " + relation.id(), courses(relation))) {
                relation.ways().stream()
                        .filter(member -> !member.role().equalsIgnoreCase("inner"))
                        .forEach(member -> outerWayIds.add(member.wayId()));
            }
        }
        for (Way way : objects.ways()) {
            if (way.building() && !outerWayIds.contains(way.id())) {
                add("way " + way.id(), List.of(course(way)));
            }
        }
        List<String> warnings = new ArrayList<>(roads.warnings());
        if (droppedCount > 0) {
            warnings.add("Dropped " + (droppedCount == 1 ? "1 building" : droppedCount + " buildings")
                    + " whose outline is incomplete, crosses itself or lies far from the roads ("
                    + (droppedCount == 1 ? "" : "such as ") + firstDropped + ").");
        }
        return new ImportedMap(roads.network(), Buildings.of(outlines), warnings);
    }

    private List<long[]> courses(OsmRelation relation) {
        LongSet seen = new LongOpenHashSet();
        List<long[]> courses = new ArrayList<>();
        for (Member member : relation.ways()) {
            if (boundsArea(member.role()) && seen.add(member.wayId())) {
                courses.add(objects.way(member.wayId()).map(this::course).orElseGet(member::locations));
            }
        }
        return courses;
    }

    private static boolean boundsArea(String role) {
        return role.isEmpty() || role.equalsIgnoreCase("outer") || role.equalsIgnoreCase("inner");
    }

    private long[] course(Way way) {
        budget.spend(way.nodeIds().length);
        return Arrays.stream(way.nodeIds())
                .map(id -> nodes.location(nodes.indexOf(id)))
                .toArray();
    }

    private boolean add(String name, List<long[]> courses) {
        Optional<Outline> outline = Rings.join(courses)
                .filter(this::isProjectable)
                .map(rings -> rings.stream().map(this::project).toList())
                .filter(this::isInReach)
                .flatMap(RingNesting::outline);
        outline.ifPresent(outlines::add);
        if (outline.isEmpty() && droppedCount++ == 0) {
            firstDropped = name;
        }
        return outline.isPresent();
    }

    private boolean isProjectable(List<long[]> rings) {
        Extent extent = new Extent();
        extent.include(Locations.ofNanodegrees(
                Math.round(projection.originLatDeg() * 1e9), Math.round(projection.originLonDeg() * 1e9)));
        rings.stream().flatMapToLong(Arrays::stream).forEach(extent::include);
        return extent.radiusM() <= PROJECTABLE_RADIUS_M;
    }

    private boolean isInReach(List<List<Point>> rings) {
        return rings.stream().flatMap(List::stream).allMatch(corner -> reachM.contains(corner.xM(), corner.yM()));
    }

    private List<Point> project(long[] ring) {
        return Arrays.stream(ring)
                .mapToObj(location -> Locations.project(projection, location))
                .toList();
    }

    private record NodePass(WayNodes nodes) implements OsmHandler {
        @Override
        public boolean wantsNode(long id) {
            return nodes.contains(id);
        }

        @Override
        public boolean wantsWay(long id) {
            return false;
        }

        @Override
        public void node(OsmNode node) {
            nodes.add(node);
        }

        @Override
        public void way(OsmWay way) {}
    }
}
