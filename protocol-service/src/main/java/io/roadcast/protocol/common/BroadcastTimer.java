package io.roadcast.protocol.common;

import io.roadcast.api.Timer;

/** Time for a vehicle's next broadcast about a hazard. */
public record BroadcastTimer(long hazardId) implements Timer {}
