package io.roadcast.core.input.osm;

/** A reason for which the importer drops or guesses something, in the order in which warnings are given. */
enum Doubt {
    CLIPPED("Cut %s at nodes that are not in the file, as happens at the edge of an extract"),
    NO_GEOMETRY("Dropped %s with no two successive nodes in the file, as happens at the edge of an extract"),
    NO_LENGTH("Dropped %s of no length"),
    DELETED("Dropped %s that the file marks as deleted or as no longer a road"),
    AREA("Dropped %s drawn as an outline (area=yes)"),
    CONFLICT("Chose one copy for %s whose way or nodes the file gives twice, differently and with the same version"),
    REVERSIBLE("Made %s with oneway=reversible one-way as drawn"),
    ALTERNATING("Made %s with oneway=alternating two-way"),
    ONE_WAY_UNREADABLE("Ignored an unknown oneway value on %s"),
    ONE_WAY_RAMP("Made %s of highway=motorway_link one-way, for want of a oneway tag"),
    LANES_MISSING("Took the lanes of %s from the road class, for want of a lanes tag"),
    LANES_UNREADABLE("Guessed the lanes of %s whose lane tags are unclear or impossible"),
    LANES_ODD("Gave the odd lane to the drawn direction on %s with two-way traffic and no lanes:forward"),
    LANE_SHARED("Gave each direction a lane of its own on %s where both share one"),
    SPEED_MISSING("Took the speed limit of %s from the road class, for want of a maxspeed tag"),
    SPEED_UNREADABLE("Guessed the speed limit of %s whose maxspeed is not one known speed");

    private final String wording;

    Doubt(String wording) {
        this.wording = wording;
    }

    String describe(String roads) {
        return wording.replace("%s", roads);
    }
}
