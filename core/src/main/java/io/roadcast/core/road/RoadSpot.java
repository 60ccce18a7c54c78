package io.roadcast.core.road;

import io.roadcast.api.Point;

/** A point of a segment's centre line. */
public record RoadSpot(Segment segment, double alongM) {

    public Point point() {
        return segment.centreLine().pointAt(alongM, 0);
    }
}
