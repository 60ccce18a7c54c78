package io.roadcast.core.stage;

import io.roadcast.core.message.Handover;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Sorts what leaves a zone by where it goes. */
public final class Emigration<T> {

    private final SortedMap<Integer, List<T>> byZone = new TreeMap<>();

    public void add(int zone, T item) {
        byZone.computeIfAbsent(zone, key -> new ArrayList<>()).add(item);
    }

    public void forEach(BiConsumer<Integer, List<T>> zoneAndItems) {
        byZone.forEach(zoneAndItems);
    }

    /** Sends each zone's stage of a service its items, as a written list. */
    public void handOver(Service service, BiConsumer<T, WireWriter> writeItem, Outbox outbox) {
        forEach((zone, items) ->
                outbox.send(service, zone, new Handover(WireWriter.bytesOf(out -> out.writeList(items, writeItem)))));
    }
}
