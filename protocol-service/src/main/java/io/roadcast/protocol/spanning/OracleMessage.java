package io.roadcast.protocol.spanning;

import io.roadcast.api.Message;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vehicle's periodic message: its status, its Listened list and its Aware list. */
record OracleMessage(Listener sender, List<Listener> aware, int sizeBytes) implements Message {

    private static final int HEADER_BYTES = 4;
    private static final int ADDRESS_BYTES = 4;
    private static final int DISTANCE_BYTES = 2;
    private static final int ONE_BYTE_INDEXES = 256;

    /**
     * That a listener has heard a speaker.
     *
     * @param aheadM how far the listener was ahead of the speaker then
     * @param mutual whether the speaker hears the listener too
     */
    record Link(long speakerId, double aheadM, boolean mutual) {}

    /** A vehicle and some that it hears: the paper's tuples with one listener in common, in order of address. */
    record Listener(Status status, List<Link> links) {

        @Nullable
        Link linkFrom(long speakerId) {
            int low = 0;
            int high = links.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                Link link = links.get(middle);
                if (link.speakerId() == speakerId) {
                    return link;
                } else if (link.speakerId() < speakerId) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return null;
        }
    }

    /** On the air, a table holds each address once, and all else refers to it by index. */
    static OracleMessage of(Listener sender, List<Listener> aware) {
        List<Listener> all = Stream.concat(Stream.of(sender), aware.stream()).toList();
        IdTable<Boolean> addresses = new IdTable<>();
        int links = 0;
        for (Listener listener : all) {
            addresses.put(listener.status().id(), true);
            listener.links().forEach(link -> addresses.put(link.speakerId(), true));
            links += listener.links().size();
        }
        int indexBytes = addresses.size() <= ONE_BYTE_INDEXES ? 1 : 2;
        // A listener has its index and the count of its links.
        int sizeBytes = HEADER_BYTES
                + addresses.size() * ADDRESS_BYTES
                + all.size() * (Status.BYTES + 2 * indexBytes)
                + links * (indexBytes + DISTANCE_BYTES);
        return new OracleMessage(sender, List.copyOf(aware), sizeBytes);
    }
}
