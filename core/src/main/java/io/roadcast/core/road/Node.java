package io.roadcast.core.road;

import io.roadcast.api.Point;
import java.util.List;

/**
 * A place where segments end.
 *
 * @param arms how many segment ends meet here
 */
public record Node(Point position, boolean signal, int arms, List<Link> incoming, List<Link> outgoing) {

    public boolean isJunction() {
        return arms > 2;
    }
}
