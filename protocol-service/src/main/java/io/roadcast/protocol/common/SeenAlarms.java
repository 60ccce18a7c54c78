package io.roadcast.protocol.common;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The alarms that a vehicle has met in the last minute, so that it acts on each only once. */
public final class SeenAlarms {

    private static final long MEMORY_US = 60_000_000;

    private final Map<Long, Long> firstSeenUs = new LinkedHashMap<>();

    /** Notes an alarm, and returns whether it is new. */
    public boolean add(long hazardId, long nowUs) {
        if (firstSeenUs.putIfAbsent(hazardId, nowUs) != null) {
            return false;
        }
        Iterator<Long> oldestFirst = firstSeenUs.values().iterator();
        while (oldestFirst.next() < nowUs - MEMORY_US) {
            oldestFirst.remove();
        }
        return true;
    }
}
