package io.roadcast.core.message;

/** The names of the {@link Histogram}s that the engine keeps. They appear in the results as they are. */
public final class Distributions {

    public static final String FRAME_DELAY = "frameDelayUs";
    public static final String FIRST_WARNING_DELAY = "firstWarningDelayUs";
    public static final String FIRST_WARNING_HOPS = "firstWarningHops";
    public static final String DUPLICATE_WARNING_DELAY = "duplicateWarningDelayUs";
    public static final String DUPLICATE_WARNING_HOPS = "duplicateWarningHops";
    public static final String POSITION_ERROR = "positionErrorM";
    public static final String RANGE_ERROR = "rangeErrorM";

    /** Starts the name of whatever a protocol reports. */
    public static final String PROTOCOL_PREFIX = "protocol.";

    private Distributions() {}
}
