package io.roadcast.core.lane;

import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line that vehicles drive along in single file: a lane of a road, or a <em>way</em> across a junction from one such
 * lane to another. Nothing changes it once its graph is built, and that goes for the arrays that it hands out.
 */
public final class Lane {

    /** A vehicle class is one bit, and a lane admits a set of them. */
    public static final long ALL_CLASSES = -1;

    private static final Lane[] NONE = {};
    private static final Conflict[] NO_CONFLICTS = {};

    private final int id;
    private final Road road;
    private final int index;
    private final Polyline shape;
    private final double lengthM;
    private final double limitMps;
    private final long classes;

    Lane[] exits = NONE;
    Lane[] entries = NONE;
    Conflict[] conflicts = NO_CONFLICTS;
    boolean improper;
    boolean guarded;

    @Nullable
    Lane from;

    @Nullable
    Lane to;

    @Nullable
    SignalHead signal;

    Lane(int id, Road road, int index, Polyline shape, double lengthM, double limitMps, long classes) {
        this.id = id;
        this.road = road;
        this.index = index;
        this.shape = shape;
        this.lengthM = lengthM;
        this.limitMps = limitMps;
        this.classes = classes;
    }

    /** Its index in {@link LaneGraph#lanes()}. */
    public int id() {
        return id;
    }

    /** For a way, the road that it leaves. */
    public Road road() {
        return road;
    }

    /** Counted from the kerb. */
    public int index() {
        return index;
    }

    public Polyline shape() {
        return shape;
    }

    /** It may differ a little from that of the shape, which is stretched to fit. */
    public double lengthM() {
        return lengthM;
    }

    public Point pointAt(double alongM) {
        return shape.pointAt(alongM * shape.lengthM() / lengthM, 0);
    }

    public double limitMps() {
        return limitMps;
    }

    public boolean admits(long vehicleClass) {
        return (classes & vehicleClass) != 0;
    }

    public long classes() {
        return classes;
    }

    /** The ways that leave a road's lane. */
    public Lane[] exits() {
        return exits;
    }

    /** The ways that lead into a road's lane. */
    public Lane[] entries() {
        return entries;
    }

    public boolean isWay() {
        return to != null;
    }

    /** The lane that a way leaves. */
    public Lane from() {
        return Objects.requireNonNull(from);
    }

    /** The lane that a way leads into. */
    public Lane to() {
        return Objects.requireNonNull(to);
    }

    public @Nullable SignalHead signal() {
        return signal;
    }

    public Conflict[] conflicts() {
        return conflicts;
    }

    /** Whether it is a turn from the wrong lane, for a driver who could not get into the right one. */
    public boolean isImproper() {
        return improper;
    }

    /** Whether a driver has to claim this way before entering it. */
    public boolean isGuarded() {
        return guarded;
    }
}
