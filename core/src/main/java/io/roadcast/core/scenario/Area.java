package io.roadcast.core.scenario;

import io.roadcast.api.ValueType;
import java.util.List;

/** A rectangle on the map, with its edges. */
public record Area(double minXM, double minYM, double maxXM, double maxYM) {

    static final ValueType<Area> TYPE = new QuantityListType<>(
            "four lengths, [xmin, ymin, xmax, ymax]",
            ValueType.length(),
            List.of(4),
            Area::checked,
            area -> List.of(area.minXM(), area.minYM(), area.maxXM(), area.maxYM()));

    private static Area checked(List<Double> edges) {
        Area area = new Area(edges.get(0), edges.get(1), edges.get(2), edges.get(3));
        if (area.minXM > area.maxXM || area.minYM > area.maxYM) {
            throw new IllegalArgumentException("[xmin, ymin, xmax, ymax] with no minimum above its maximum");
        }
        return area;
    }

    public boolean contains(double xM, double yM) {
        return xM >= minXM && xM <= maxXM && yM >= minYM && yM <= maxYM;
    }
}
