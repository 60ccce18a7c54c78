package io.roadcast.protocol.runtime;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds the protocols on the class path. */
public final class Protocols {

    private Protocols() {}

    /** Every protocol, built in or plugged in, sorted by name. */
    public static List<Protocol> installed() {
        return sortedByName(ServiceLoader.load(Protocol.class));
    }

    static List<Protocol> sortedByName(Iterable<Protocol> found) {
        Map<String, Protocol> bySpelling = new TreeMap<>();
        for (Protocol protocol : found) {
            // Scenarios ignore case and separators, so names that differ only in those could not be told apart.
            String spelling = protocol.name().replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
            Protocol earlier = bySpelling.putIfAbsent(spelling, protocol);
            if (earlier != null) {
                throw new BadInputException("two protocols are called " + protocol.name() + ": "
                        + earlier.getClass().getName() + " and "
                        + protocol.getClass().getName());
            }
        }
        List<Protocol> protocols = new ArrayList<>(bySpelling.values());
        protocols.sort(Comparator.comparing(Protocol::name));
        return List.copyOf(protocols);
    }

    /** The protocol that a scenario, read against the same list, has chosen. */
    public static Protocol named(List<Protocol> protocols, String name) {
        return protocols.stream()
                .filter(protocol -> protocol.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no protocol '" + name + "'"));
    }
}
