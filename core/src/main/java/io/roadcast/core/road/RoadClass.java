package io.roadcast.core.road;

/** A road's importance, from most to least, named as in OpenStreetMap. */
public enum RoadClass {
    MOTORWAY,
    TRUNK,
    PRIMARY,
    SECONDARY,
    TERTIARY,
    UNCLASSIFIED,
    RESIDENTIAL,
    LIVING_STREET;

    public boolean isAtLeast(RoadClass other) {
        return compareTo(other) <= 0;
    }
}
