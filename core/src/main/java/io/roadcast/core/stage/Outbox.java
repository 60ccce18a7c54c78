package io.roadcast.core.stage;

import io.roadcast.core.message.Nothing;
import io.roadcast.core.message.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes a stage's output for one interval. Every reader that is told nothing gets an empty envelope. */
public final class Outbox {

    private final Address sender;
    private final List<Address> readers;
    private final Payload[] payloads;

    Outbox(Address sender, List<Address> readers) {
        this.sender = sender;
        this.readers = readers;
        payloads = new Payload[readers.size()];
        Arrays.fill(payloads, Nothing.INSTANCE);
    }

    public void send(Service service, int zone, Payload payload) {
        send(new Address(service, zone), payload);
    }

    public void send(Address to, Payload payload) {
        int reader = readers.indexOf(to);
        if (reader < 0 || payloads[reader] != Nothing.INSTANCE) {
            throw new IllegalStateException(sender + " cannot send to " + to + " now");
        }
        payloads[reader] = payload;
    }

    List<Envelope> seal(long interval) {
        List<Envelope> envelopes = new ArrayList<>(payloads.length);
        for (int i = 0; i < payloads.length; i++) {
            envelopes.add(new Envelope(sender, readers.get(i), interval, payloads[i]));
        }
        return envelopes;
    }
}
