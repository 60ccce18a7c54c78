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

    /** Those that are built in, sorted by name. */
    public static List<Protocol> installed() {
        return sortedByName(ServiceLoader.load(Protocol.class));
    }

    /** Refuses two of one name. */
    public static List<Protocol> sortedByName(Iterable<Protocol> found) {
        Map<String, Protocol> bySpelling = new TreeMap<>();
        for (Protocol protocol : found) {
            Protocol earlier = bySpelling.putIfAbsent(spellingOf(protocol.name()), protocol);
            if (earlier != null) {
                throw new BadInputException("two protocols are called " + protocol.name() + ": " + originOf(earlier)
                        + " and " + originOf(protocol) + ". Give one of them another name");
            }
        }
        List<Protocol> protocols = new ArrayList<>(bySpelling.values());
        protocols.sort(Comparator.comparing(Protocol::name));
        return List.copyOf(protocols);
    }

    /** Scenarios ignore case and separators, so names that differ only in those could not be told apart. */
    static String spellingOf(String name) {
        return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }

    private static String originOf(Protocol protocol) {
        return protocol instanceof Plugin plugin
                ? plugin.code().getClass().getName() + " in the plug-in " + plugin.jar()
                : "the built-in " + protocol.name();
    }

    /** The protocol that a scenario, read against the same list, has chosen. */
    public static Protocol named(List<Protocol> protocols, String name) {
        return protocols.stream()
                .filter(protocol -> protocol.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no protocol '" + name + "'"));
    }
}
