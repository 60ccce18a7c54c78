package io.roadcast.core.road;

import io.roadcast.api.Point;
import io.roadcast.core.scenario.MapSpec;
import java.util.stream.IntStream;

/** Builds the maps that need no file. */
public final class GeneratedRoads {

    private static final double STREET_LIMIT_MPS = 50 / 3.6;
    private static final double HIGHWAY_LIMIT_MPS = 130 / 3.6;

    private static final int RING_SIDES = 120;

    private GeneratedRoads() {}

    /** North-south avenues and east-west streets, with the first junction at the origin. */
    public static RoadNetwork grid(MapSpec.Grid grid) {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[][] points = new int[grid.columns()][grid.rows()];
        for (int column = 0; column < grid.columns(); column++) {
            for (int row = 0; row < grid.rows(); row++) {
                boolean corner = column % (grid.columns() - 1) == 0 && row % (grid.rows() - 1) == 0;
                Point position = new Point(column * grid.blockM(), row * grid.blockHeightM());
                points[column][row] = builder.addPoint(position, grid.signals() && !corner);
            }
        }
        for (int column = 0; column < grid.columns(); column++) {
            builder.addRoad(points[column], gridRoad(grid, "Avenue ", column, isMain(grid, column)));
        }
        for (int row = 0; row < grid.rows(); row++) {
            int y = row;
            int[] street = IntStream.range(0, grid.columns())
                    .map(column -> points[column][y])
                    .toArray();
            builder.addRoad(street, gridRoad(grid, "Street ", row, false));
        }
        return builder.build(null);
    }

    /** A straight road along x from 0. */
    public static RoadNetwork highway(MapSpec.Highway highway) {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[] ends = {builder.addPoint(new Point(0, 0), false), builder.addPoint(new Point(highway.lengthM(), 0), false)
        };
        int lanesBack = highway.twoWay() ? highway.lanes() : 0;
        builder.addRoad(
                ends,
                new RoadAttributes(
                        "Highway", RoadClass.MOTORWAY, false, false, highway.lanes(), lanesBack, HIGHWAY_LIMIT_MPS));
        return builder.build(null);
    }

    /** A circle, driven anticlockwise from its eastern end. */
    public static RoadNetwork ring(MapSpec.Ring ring) {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        double radiusM = ring.lengthM() / RING_SIDES / (2 * StrictMath.sin(Math.PI / RING_SIDES));
        int[] corners = IntStream.range(0, RING_SIDES)
                .mapToDouble(corner -> 2 * Math.PI * corner / RING_SIDES)
                .mapToInt(angle -> builder.addPoint(
                        new Point(radiusM * StrictMath.cos(angle), radiusM * StrictMath.sin(angle)), false))
                .toArray();
        RoadAttributes road =
                new RoadAttributes("Ring", RoadClass.MOTORWAY, false, false, ring.lanes(), 0, HIGHWAY_LIMIT_MPS);
        // Two halves, so that no segment ends where it begins.
        for (int half = 0; half < 2; half++) {
            builder.addRoad(
                    IntStream.rangeClosed(half * RING_SIDES / 2, (half + 1) * RING_SIDES / 2)
                            .map(corner -> corners[corner % RING_SIDES])
                            .toArray(),
                    road);
        }
        return builder.build(null);
    }

    /** Main avenues keep off the western edge where they can, so that traffic crosses them from both sides. */
    private static boolean isMain(MapSpec.Grid grid, int column) {
        return grid.mainEvery() > 0 && column % grid.mainEvery() == Math.min(grid.mainEvery(), grid.columns()) / 2;
    }

    private static RoadAttributes gridRoad(MapSpec.Grid grid, String kind, int index, boolean main) {
        int lanes = main ? grid.mainLanes() : grid.lanes();
        return new RoadAttributes(
                kind + (index + 1),
                main ? RoadClass.PRIMARY : RoadClass.RESIDENTIAL,
                false,
                false,
                grid.oneWay() && index % 2 == 1 ? 0 : lanes,
                grid.oneWay() && index % 2 == 0 ? 0 : lanes,
                STREET_LIMIT_MPS);
    }
}
