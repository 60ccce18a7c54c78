package io.roadcast.protocol.chain;

import io.roadcast.protocol.common.Broadcast;
import io.roadcast.protocol.common.Recording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a chain from its broadcasts. */
final class Chains {

    private Chains() {}

    /** Each transmitter's id, with the sequence number that it sent last. */
    static Map<Long, Integer> numbers(Recording recording) {
        Map<Long, Integer> numbers = new TreeMap<>();
        for (Broadcast<ChainMessage> sent : recording.all(ChainMessage.class)) {
            numbers.put(sent.senderId(), sent.message().sequenceNumber());
        }
        return numbers;
    }

    /** What {@link #numbers} gives for a single chain of these vehicles. */
    static Map<Long, Integer> chainOf(long... ids) {
        Map<Long, Integer> numbers = new TreeMap<>();
        for (int i = 0; i < ids.length; i++) {
            numbers.put(ids[i], i + 1);
        }
        return numbers;
    }

    static List<ChainMessage> sentBy(long id, Recording recording) {
        return recording.by(id).messages(ChainMessage.class);
    }
}
