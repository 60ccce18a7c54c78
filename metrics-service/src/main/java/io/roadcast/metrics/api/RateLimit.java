package io.roadcast.metrics.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** A token bucket for each client, which holds two seconds' worth of requests. */
final class RateLimit {

    private static final int MAX_CLIENTS = 10_000;
    private static final int BURST_SECONDS = 2;

    private record Bucket(double tokens, long atNs) {}

    private final double perSecond;
    private final Map<String, Bucket> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    RateLimit(int perSecond) {
        this.perSecond = perSecond;
    }

    synchronized boolean allows(String client, long nowNs) {
        double capacity = BURST_SECONDS * perSecond;
        Bucket last = byLastUse.getOrDefault(client, new Bucket(capacity, nowNs));
        double tokens = Math.min(capacity, last.tokens() + (nowNs - last.atNs()) / 1e9 * perSecond);
        byLastUse.put(client, new Bucket(tokens >= 1 ? tokens - 1 : tokens, nowNs));
        if (byLastUse.size() > MAX_CLIENTS) {
            byLastUse.remove(byLastUse.keySet().iterator().next());
        }
        return tokens >= 1;
    }
}
