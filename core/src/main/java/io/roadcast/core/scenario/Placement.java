package io.roadcast.core.scenario;

import io.roadcast.api.Point;
import io.roadcast.api.ValueType;
import java.util.List;
import java.util.Optional;

/** Which vehicles are the hazards of one entry. */
public sealed interface Placement {

    /** The place of a single vehicle that is generated there. */
    default Optional<Point> point() {
        if (this instanceof From from) {
            return Optional.of(from.place());
        }
        return this instanceof At at ? Optional.of(at.place()) : Optional.empty();
    }

    /** So many on each main road. */
    record PerMainRoad(int count) implements Placement {}

    /** So many on the whole map. */
    record Total(int count) implements Placement {}

    /** One that stands on the road, as near to a place as a lane comes. */
    record At(Point place) implements Placement {

        static final ValueType<Point> TYPE = new QuantityListType<>(
                "two lengths, [x, y]",
                ValueType.length(),
                List.of(2),
                both -> new Point(both.get(0), both.get(1)),
                point -> List.of(point.xM(), point.yM()));
    }

    /** One that sets out from the lane nearest to a place, and keeps to its road. */
    record From(Point place) implements Placement {}

    /** The vehicle of a trace that has this id. */
    record Named(String vehicle) implements Placement {}
}
