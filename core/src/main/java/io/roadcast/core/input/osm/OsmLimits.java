package io.roadcast.core.input.osm;

/**
 * How large a map may be. docs/maps.md lists the standard values.
 *
 * @param bytes the file's size, once decompressed
 * @param roadPoints the points of all roads together
 * @param roadKm the length of all roads, which bounds the number of segments
 */
record OsmLimits(long bytes, int roadPoints, int roadKm) {

    static final OsmLimits STANDARD = new OsmLimits(4_000_000_000L, 10_000_000, 500_000);

    /** OpenStreetMap itself allows 2,000. */
    static final int WAY_NODES = 100_000;

    /** OpenStreetMap itself allows 32,000. */
    static final int RELATION_MEMBERS = 100_000;

    static final int BUILDING_POINTS = 10_000_000;

    static final int OBJECT_TAGS = 5_000;
}
