package io.roadcast.protocol.bipp;

import static io.roadcast.protocol.common.regional.RegionalAlert.TOLERANCE_M;

import io.roadcast.api.Region;
import io.roadcast.api.RoadPosition;
import io.roadcast.api.Stretch;
import java.util.ArrayList;
import java.util.List;

/**
 * Appendix D's road segment: an unbroken part of a stretch within the operating radius, which is run as a two-way road
 * of its own.
 */
record Section(int stretch, double fromM, double toM, Side left, Side right) {

    /** Vehicles cut corners, so they join and leave a road as far as this from the middle of a junction. */
    private static final double JUNCTION_M = 30;

    private record Span(double fromM, double toM) {}

    /** The section of a vehicle that is within the operating radius. */
    static Section around(RoadPosition position, Region region) {
        Stretch stretch = position.stretch();
        Span span = operatingSpan(stretch, position.alongM(), region.operatingRadiusM());
        return new Section(
                stretch.id(),
                span.fromM(),
                span.toM(),
                side(stretch, -1, span.fromM(), region.safetyRadiusM()),
                side(stretch, 1, span.toM(), region.safetyRadiusM()));
    }

    boolean holds(int otherStretch, double alongM) {
        return stretch == otherStretch && alongM >= fromM - TOLERANCE_M && alongM <= toM + TOLERANCE_M;
    }

    /** The radius reaches onto a stretch from its start, from the place and from its end, and may leave gaps. */
    private static Span operatingSpan(Stretch stretch, double alongM, double radiusM) {
        List<Span> spans = new ArrayList<>();
        spans.add(new Span(0, radiusM - stretch.start().distanceM()));
        stretch.placeM().ifPresent(placeM -> spans.add(new Span(placeM - radiusM, placeM + radiusM)));
        spans.add(new Span(stretch.lengthM() - (radiusM - stretch.end().distanceM()), stretch.lengthM()));
        double fromM = alongM;
        double toM = alongM;
        for (int pass = 0; pass < spans.size(); pass++) {
            for (Span span : spans) {
                if (span.fromM() <= toM + TOLERANCE_M && span.toM() >= fromM - TOLERANCE_M) {
                    fromM = Math.min(fromM, span.fromM());
                    toM = Math.max(toM, span.toM());
                }
            }
        }
        return new Span(Math.max(0, fromM), Math.min(stretch.lengthM(), toM));
    }

    private static Side side(Stretch stretch, int sign, double lastAlongM, double safetyRadiusM) {
        Stretch.End inner = sign > 0 ? stretch.start() : stretch.end();
        Stretch.End outer = sign > 0 ? stretch.end() : stretch.start();
        double innerM = sign > 0 ? 0 : -stretch.lengthM();
        if (!outer.deadEnd()) {
            // Whoever drives out untold can come back by another road, so nobody may be told late.
            double junctionM = innerM + stretch.lengthM() - JUNCTION_M;
            return new Side(sign, Math.min(sign * lastAlongM, junctionM), Double.POSITIVE_INFINITY);
        }
        // Off the alert's own stretch, a virtual alert at the junction has what is left of the safety radius.
        double safetyM = stretch.placeM()
                .map(placeM -> sign * placeM + safetyRadiusM)
                .orElse(innerM + safetyRadiusM - inner.distanceM());
        return new Side(sign, sign * lastAlongM, Math.max(safetyM, innerM + JUNCTION_M));
    }
}
