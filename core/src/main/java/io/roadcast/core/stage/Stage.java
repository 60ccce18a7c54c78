package io.roadcast.core.stage;

import io.roadcast.core.message.Payload;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * One service's work for one zone: a deterministic state machine. It goes through its intervals in order, and between
 * any two it may be saved, and restored into a new stage anywhere.
 */
public interface Stage {

    /**
     * Works through one interval.
     *
     * @param inputs the non-empty payloads for this interval, in the order that {@link Wiring} lists their senders
     */
    void advance(long interval, List<Payload> inputs, Outbox outbox);

    void save(WireWriter out);

    /** Takes on a saved state. It is called on a new stage only. */
    void restore(WireReader in);
}
