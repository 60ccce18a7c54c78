package io.roadcast.transport;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Puts messages together from their {@link Fragment}s. Those of a writer that died half-way stay incomplete. */
final class Reassembly {

    private final Map<Long, SortedMap<Integer, Fragment>> incomplete = new TreeMap<>();

    /** Returns the message that this fragment completes, if any. */
    Optional<byte[]> add(Fragment fragment) {
        if (fragment.count() == 1) {
            return Optional.of(fragment.bytes());
        }
        SortedMap<Integer, Fragment> parts = incomplete.computeIfAbsent(fragment.message(), key -> new TreeMap<>());
        parts.put(fragment.index(), fragment);
        if (parts.size() < fragment.count()) {
            return Optional.empty();
        }
        incomplete.remove(fragment.message());
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        parts.values().forEach(part -> whole.writeBytes(part.bytes()));
        return Optional.of(whole.toByteArray());
    }

    void write(WireWriter out) {
        out.writeList(
                incomplete.values().stream()
                        .flatMap(parts -> parts.values().stream())
                        .toList(),
                Fragment::write);
    }

    static Reassembly read(WireReader in) {
        Reassembly reassembly = new Reassembly();
        in.readList(Fragment::read).forEach(reassembly::add);
        return reassembly;
    }
}
