package io.roadcast.core.input.osm;

/** Refuses a file whose buildings have too many points, before they fill the memory. */
final class PointBudget {

    private final OsmFile file;
    private final int maxPoints;
    private long spent;

    PointBudget(OsmFile file, int maxPoints) {
        this.file = file;
        this.maxPoints = maxPoints;
    }

    void spend(int points) {
        spent += points;
        if (spent > maxPoints) {
            throw file.fault("its buildings have more than the limit of " + maxPoints
                    + " points; cut out the area that you need");
        }
    }
}
