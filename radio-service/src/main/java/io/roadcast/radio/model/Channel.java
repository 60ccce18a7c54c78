package io.roadcast.radio.model;

import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** A radio model at work in one zone. */
interface Channel {

    /**
     * Works through one window, and tells the audience of every frame that ends in it.
     *
     * @param fresh what agents in and around the zone handed to their radios in this window, in no particular order
     */
    void carry(List<Transmission> fresh, long fromUs, long untilUs, Audience audience);

    default void save(WireWriter out) {}

    default void restore(WireReader in) {}
}
