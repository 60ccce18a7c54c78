package io.roadcast.core.input.sumo;

/** How large a scenario may be. docs/sumo.md lists the values. */
final class Limits {

    /** Of all files together, once decompressed. */
    static final long BYTES = 4_000_000_000L;

    /** A file counts each time that it is named. */
    static final int FILES = 1_000;

    static final int ZIP_ENTRIES = 10_000;
    static final int ZIP_NAME_CHARS = 500;

    /** Of elements and of includes together. */
    static final int DEPTH = 16;

    static final int ATTRIBUTE_CHARS = 1 << 20;

    /** Within one element below the root, since that is held whole. */
    static final int NESTED_ELEMENTS = 500_000;

    static final int NESTED_CHARS = 100_000_000;

    /** Elements that are read, in all files together. */
    static final int ELEMENTS = 20_000_000;

    static final int POINTS = 20_000_000;
    static final int ROUTE_EDGES = 100_000_000;
    static final int EDGE_LANES = 32;
    static final int JUNCTION_CONNECTIONS = 256;
    static final int CONNECTION_M = 1_000;
    static final int ROAD_KM = 500_000;
    static final int WIDTH_KM = 1_000;
    static final double COORDINATE_M = 1e8;

    /** Thirty years, which leaves room to add times in microseconds. */
    static final double TIME_S = 1e9;

    private Limits() {}
}
