package io.roadcast.core.lane;

import java.util.List;

/** One direction of a road between two junctions. Its lanes have one length, and lane 0 is at the kerb. */
public final class Road {

    private final int id;
    private final String name;
    private final int fromJunction;
    private final int toJunction;
    List<Lane> lanes = List.of();
    List<Road> next = List.of();

    Road(int id, String name, int fromJunction, int toJunction) {
        this.id = id;
        this.name = name;
        this.fromJunction = fromJunction;
        this.toJunction = toJunction;
    }

    /** Its index in {@link LaneGraph#roads()}. */
    public int id() {
        return id;
    }

    /** For messages. */
    public String name() {
        return name;
    }

    public int fromJunction() {
        return fromJunction;
    }

    public int toJunction() {
        return toJunction;
    }

    public List<Lane> lanes() {
        return lanes;
    }

    public double lengthM() {
        return lanes.get(0).lengthM();
    }

    /** The roads that some lane leads to. */
    public List<Road> next() {
        return next;
    }

    public boolean admits(long vehicleClass) {
        return lanes.stream().anyMatch(lane -> lane.admits(vehicleClass));
    }

    /** Whether a vehicle of the class can drive from here onto the other. */
    public boolean leadsTo(Road other, long vehicleClass) {
        for (Lane lane : lanes) {
            for (Lane way : lane.exits()) {
                if (way.to().road().id == other.id && way.admits(vehicleClass)) {
                    return true;
                }
            }
        }
        return false;
    }
}
