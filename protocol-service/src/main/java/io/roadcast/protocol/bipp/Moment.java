package io.roadcast.protocol.bipp;

import io.roadcast.protocol.common.regional.Rounds;

/** A vehicle on its stretch, in one round. */
record Moment(long vehicle, long timeUs, double alongM, boolean forward, double rangeM, long latencyUs, Rounds rounds) {

    long nextRoundUs() {
        return timeUs + rounds.periodUs();
    }
}
