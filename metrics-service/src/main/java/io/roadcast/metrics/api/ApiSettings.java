package io.roadcast.metrics.api;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code roadcast.api.*} settings.
 *
 * @param token what clients must send as a bearer token; empty if they need none
 * @param requestsPerSecond from one address to one replica
 */
@ConfigurationProperties("roadcast.api")
public record ApiSettings(
        @DefaultValue("") String token,
        @DefaultValue("512MB") DataSize maxAssetSize,
        @DefaultValue("1000") int requestsPerSecond) {

    public ApiSettings {
        // A token that comes from a file often ends in a line break, which no header can carry.
        token = token.strip();
        if (requestsPerSecond < 1) {
            throw new IllegalArgumentException("roadcast.api.requests-per-second must be 1 or more");
        }
    }

    @Override
    public String toString() {
        return "ApiSettings[token hidden]";
    }
}
