package io.roadcast.core.lane;

import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.locationtech.jts.geom.Envelope;

/** Finds where the ways of one junction come too close to each other. */
final class Conflicts {

    /** A car's width and a margin, which is still less than a lane's. */
    private static final double TOO_CLOSE_M = 2.5;

    private static final double SAMPLE_M = 1;

    /** A way, with points evenly along it. */
    private record Sampled(Lane way, Point[] points, Envelope reach) {

        static Sampled of(Lane way) {
            Point[] points = new Point[2 + (int) (way.lengthM() / SAMPLE_M)];
            Arrays.setAll(points, index -> way.pointAt(way.lengthM() * index / (points.length - 1)));
            Envelope reach = way.shape().bounds();
            reach.expandBy(TOO_CLOSE_M / 2);
            return new Sampled(way, points, reach);
        }

        /** From and to where this is too close to the other, rounded outwards; empty if nowhere. */
        double[] near(Lane other) {
            int first = 0;
            int last = points.length - 1;
            while (first <= last && !isNear(points[first], other.shape())) {
                first++;
            }
            while (first < last && !isNear(points[last], other.shape())) {
                last--;
            }
            double spacingM = way.lengthM() / (points.length - 1);
            return first > last
                    ? new double[0]
                    : new double[] {Math.max(0, first - 1) * spacingM, Math.min(points.length - 1, last + 1) * spacingM
                    };
        }
    }

    private Conflicts() {}

    static void find(List<Lane> ways, BiPredicate<Lane, Lane> givesWay) {
        List<Sampled> sampled =
                ways.size() < 2 ? List.of() : ways.stream().map(Sampled::of).toList();
        List<List<Conflict>> found = new ArrayList<>();
        ways.forEach(way -> found.add(new ArrayList<>()));
        for (int first = 0; first < sampled.size(); first++) {
            for (int second = first + 1; second < sampled.size(); second++) {
                Lane one = ways.get(first);
                Lane other = ways.get(second);
                if (!sampled.get(first).reach().intersects(sampled.get(second).reach())) {
                    continue;
                }
                double[] own = sampled.get(first).near(other);
                double[] foes = own.length == 0 ? own : sampled.get(second).near(one);
                if (foes.length > 0) {
                    found.get(first).add(conflict(one, other, own, foes, givesWay));
                    found.get(second).add(conflict(other, one, foes, own, givesWay));
                }
            }
        }
        for (int index = 0; index < ways.size(); index++) {
            Lane way = ways.get(index);
            way.conflicts = found.get(index).toArray(Conflict[]::new);
            way.guarded = way.improper || found.get(index).stream().anyMatch(next -> next.kind() != Conflict.Kind.FORK);
        }
    }

    private static Conflict conflict(
            Lane way, Lane foe, double[] own, double[] foes, BiPredicate<Lane, Lane> givesWay) {
        Conflict.Kind kind = way.from().id() == foe.from().id()
                ? Conflict.Kind.FORK
                : way.to().id() == foe.to().id() ? Conflict.Kind.MERGE : Conflict.Kind.CROSSING;
        return new Conflict(foe, kind, own[0], own[1], foes[0], foes[1], givesWay.test(way, foe));
    }

    private static boolean isNear(Point point, Polyline line) {
        for (int piece = 0; piece < line.pieceCount(); piece++) {
            if (line.distanceM(piece, line.nearestAlongM(piece, point), point) < TOO_CLOSE_M) {
                return true;
            }
        }
        return false;
    }
}
