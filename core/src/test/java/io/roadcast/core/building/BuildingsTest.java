package io.roadcast.core.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A wall costs 1,000 dB and a metre 1 dB here, so a loss of 2,010 reads as two walls and ten metres. */
class BuildingsTest {

    private static final double WALL_DB = 1000;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Buildings HOUSE = town(box(0, 0, 10, 10));

    private static List<Point> box(double westM, double southM, double eastM, double northM) {
        return List.of(
                new Point(westM, southM), new Point(eastM, southM), new Point(eastM, northM), new Point(westM, northM));
    }

    private static Buildings town(List<Point> shell) {
        return Buildings.of(List.of(Outline.of(shell)));
    }

    private static Buildings town(List<Point> first, List<Point> second) {
        return Buildings.of(List.of(Outline.of(first), Outline.of(second)));
    }

    private static double loss(Buildings town, double x1M, double y1M, double x2M, double y2M) {
        double lossDb = town.lossDb(x1M, y1M, x2M, y2M, WALL_DB, 1, NO_LIMIT);
        assertThat(town.lossDb(x2M, y2M, x1M, y1M, WALL_DB, 1, NO_LIMIT)).isEqualTo(lossDb);
        return Math.round(lossDb * 1000) / 1000.0;
    }

    @Test
    void aClearLineLosesNothing() {
        assertThat(loss(Buildings.NONE, -5, 5, 15, 5)).isZero();
        assertThat(loss(HOUSE, -500, 300, 500, 11)).isZero();
        assertThat(loss(HOUSE, -500, 5, -1, 5)).isZero();
        assertThat(loss(HOUSE, 5, 5, 5, 5)).isZero();
    }

    @Test
    void aHouseCostsTwoWallsAndItsDepthFromAnyDistance() {
        assertThat(loss(HOUSE, -1, 5, 11, 5)).isEqualTo(2010);
        assertThat(loss(HOUSE, 5, 90_000, 5, -90_000)).isEqualTo(2010);
    }

    @Test
    void aWallThatSpansManyCellsCountsOnce() {
        assertThat(loss(town(box(0, 0, 900, 10)), 1, -0.01, 801, 0.01)).isEqualTo(1400);
    }

    @Test
    void touchingACornerIsFreeAndEnteringByOneCostsOneWall() {
        assertThat(loss(HOUSE, -5, 5, 5, -5)).isZero();
        assertThat(loss(HOUSE, 5, 15, 15, 5)).isZero();
        assertThat(loss(HOUSE, -5, -5, 15, 15)).isEqualTo(2014.142);
    }

    @Test
    void aLineAlongAnOuterWallIsFreeButNotAlongASharedOne() {
        assertThat(loss(HOUSE, -5, 0, 15, 0)).isZero();
        assertThat(loss(HOUSE, 2, 10, 8, 10)).isZero();
        assertThat(loss(HOUSE, 0, -5, 0, 5)).isZero();
        assertThat(loss(HOUSE, 10, 5, 10, 15)).isZero();
        assertThat(loss(town(box(0, 0, 10, 10), box(10, 0, 20, 10)), 10, -5, 10, 15))
                .isEqualTo(2010);
    }

    @Test
    void aCourtyardIsOutside() {
        Buildings block = Buildings.of(List.of(new Outline(List.of(box(0, 0, 90, 90)), List.of(box(10, 10, 80, 80)))));

        assertThat(loss(block, -5, 45, 95, 45)).isEqualTo(4020);
        assertThat(loss(block, 45, 45, 95, 45)).isEqualTo(2010);
        assertThat(loss(block, 20, 20, 70, 60)).isZero();
    }

    @Test
    void sharedWallsAndOverlappingMetresCountOnce() {
        assertThat(loss(town(box(0, 0, 10, 10), box(10, 0, 20, 10)), -5, 5, 25, 5))
                .isEqualTo(3020);
        assertThat(loss(town(box(0, 0, 10, 10), box(0, 0, 10, 10)), -5, 5, 25, 5))
                .isEqualTo(2010);
        assertThat(loss(town(box(0, 0, 10, 10), box(6, 0, 20, 10)), -5, 5, 25, 5))
                .isEqualTo(4020);
    }

    @Test
    void anEndInsidePaysForTheWayOutAndAnEndOnAWallDoesNotCrossIt() {
        Buildings hall = town(box(0, 0, 200, 200));

        assertThat(loss(hall, 100, 100, 300, 100)).isEqualTo(1100);
        assertThat(loss(hall, -50, 100, 100, 100)).isEqualTo(1100);
        assertThat(loss(hall, 100, 100, 103, 104)).isEqualTo(5);
        assertThat(loss(hall, -9, 100, 0, 100)).isZero();
        assertThat(loss(hall, 200, 100, 209, 100)).isZero();
    }

    @Test
    void buildingsFarApartNeedNoHugeGrid() {
        assertThat(loss(town(box(0, 0, 10, 10), box(1e7, 1e7, 1e7 + 10, 1e7 + 10)), -5, 5, 15, 5))
                .isEqualTo(2010);
    }

    @Test
    void aRingMustHaveThreeFiniteCorners() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Outline.of(box(0, 0, 1, 1).subList(0, 2)));
        assertThatIllegalArgumentException().isThrownBy(() -> Outline.of(box(0, 0, 1, Double.NaN)));
    }

    @Test
    void randomTownsAgreeWithBruteForceUpToAnyLimit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            List<Outline> outlines = new ArrayList<>();
            for (int i = 0; i <= trial; i++) {
                Point centre = place(random, 300);
                double radiusM = random.nextDouble(3, 60);
                outlines.add(new Outline(
                        List.of(star(random, centre, radiusM)),
                        random.nextBoolean() ? List.of(star(random, centre, radiusM / 3)) : List.of()));
            }
            Buildings town = Buildings.of(outlines);
            ReferenceLoss reference = new ReferenceLoss(outlines);
            for (int line = 0; line < 300; line++) {
                Point from = place(random, 500);
                Point to = place(random, 500);
                double limitDb = random.nextDouble(150);
                double expectedDb = reference.lossDb(from, to, 9, 0.4);
                double fullDb = town.lossDb(from.xM(), from.yM(), to.xM(), to.yM(), 9, 0.4, NO_LIMIT);
                double limitedDb = town.lossDb(to.xM(), to.yM(), from.xM(), from.yM(), 9, 0.4, limitDb);

                assertThat(fullDb).as("town %d, %s to %s", trial, from, to).isCloseTo(expectedDb, within(1e-6));
                assertThat(fullDb > limitDb ? limitedDb > limitDb : limitedDb == fullDb)
                        .isTrue();
            }
        }
    }

    /** All on multiples of 8 m, so that lines often run along walls and through the corners of buildings and cells. */
    @Test
    void linesOnALatticeCostNoMoreThanTheCheaperLineBesideThem() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            List<Outline> outlines = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                int xM = 8 * random.nextInt(10);
                int yM = 8 * random.nextInt(10);
                outlines.add(Outline.of(box(xM, yM, xM + 8 * random.nextInt(1, 4), yM + 8 * random.nextInt(1, 4))));
            }
            Buildings town = Buildings.of(outlines);
            ReferenceLoss reference = new ReferenceLoss(outlines);
            for (int line = 0; line < 200; line++) {
                int dx = random.nextInt(-2, 3);
                int dy = dx == 0 ? 1 : random.nextInt(-2, 3);
                Point from = new Point(8 * random.nextInt(12) - 160 * dx, 8 * random.nextInt(12) - 160 * dy);
                Point to = new Point(from.xM() + 320 * dx, from.yM() + 320 * dy);
                List<Point> left = List.of(shifted(from, -dy, dx), shifted(to, -dy, dx));
                List<Point> right = List.of(shifted(from, dy, -dx), shifted(to, dy, -dx));

                assertThat(town.lossDb(from.xM(), from.yM(), to.xM(), to.yM(), 0, 1, NO_LIMIT))
                        .isCloseTo(cheaperDb(reference, left, right, 0), within(1e-3));
                assertThat(loss(town, from.xM(), from.yM(), to.xM(), to.yM()))
                        .isLessThan(cheaperDb(reference, left, right, WALL_DB) + 0.01);
            }
        }
    }

    private static double cheaperDb(ReferenceLoss reference, List<Point> left, List<Point> right, double wallDb) {
        return Math.min(
                reference.lossDb(left.get(0), left.get(1), wallDb, 1),
                reference.lossDb(right.get(0), right.get(1), wallDb, 1));
    }

    private static Point shifted(Point point, int xUm, int yUm) {
        return new Point(point.xM() + xUm * 1e-6, point.yM() + yUm * 1e-6);
    }

    private static Point place(Random random, double sideM) {
        return new Point(random.nextDouble(-sideM / 2, sideM / 2), random.nextDouble(-sideM / 2, sideM / 2));
    }

    private static List<Point> star(Random random, Point centre, double radiusM) {
        int corners = random.nextInt(5, 12);
        double stepRad = (random.nextBoolean() ? 2 : -2) * Math.PI / corners;
        List<Point> ring = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double reachM = radiusM * random.nextDouble(0.5, 1);
            ring.add(new Point(
                    centre.xM() + reachM * StrictMath.cos(i * stepRad),
                    centre.yM() + reachM * StrictMath.sin(i * stepRad)));
        }
        return ring;
    }
}
