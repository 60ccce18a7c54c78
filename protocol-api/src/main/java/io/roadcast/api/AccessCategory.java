package io.roadcast.api;

/** How a frame competes for an 802.11p channel. The earlier a constant, the sooner its frames tend to go. */
public enum AccessCategory {
    VOICE,
    VIDEO,
    /** Plain carrier sense, as on a radio without quality of service. */
    LEGACY,
    BEST_EFFORT,
    BACKGROUND;

    /** As a scenario writes it. */
    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
