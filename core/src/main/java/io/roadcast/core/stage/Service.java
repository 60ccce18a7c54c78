package io.roadcast.core.stage;

/** The four parts of the model. The binary form goes by position. */
public enum Service {
    VEHICLE,
    RADIO,
    PROTOCOL,
    METRICS
}
