package io.roadcast.core.road;

import io.roadcast.api.Point;
import io.roadcast.api.RoadPath;
import java.util.List;
import java.util.Optional;

/** A path made of lines laid end to end. */
record PolylinePath(List<Part> parts) implements RoadPath {

    record Part(Polyline line, double startM, double halfWidthM) {}

    @Override
    public Point pointAt(double alongM) {
        Part part = parts.get(0);
        for (Part later : parts) {
            if (later.startM() <= alongM) {
                part = later;
            }
        }
        return part.line().pointAt(Math.max(0, Math.min(part.line().lengthM(), alongM - part.startM())), 0);
    }

    @Override
    public double nearestAlongM(Point point) {
        return nearest(point, false).orElseThrow().alongM();
    }

    @Override
    public Optional<Place> locate(Point point) {
        return nearest(point, true);
    }

    private Optional<Place> nearest(Point point, boolean onRoadOnly) {
        Place nearest = null;
        double nearestM = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            Polyline line = part.line();
            for (int piece = 0; piece < line.pieceCount(); piece++) {
                double alongM = line.nearestAlongM(piece, point);
                double offM = line.distanceM(piece, alongM, point);
                if (offM < nearestM && (!onRoadOnly || offM <= part.halfWidthM())) {
                    nearest = new Place(part.startM() + alongM, line.headingDeg(piece));
                    nearestM = offM;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }
}
