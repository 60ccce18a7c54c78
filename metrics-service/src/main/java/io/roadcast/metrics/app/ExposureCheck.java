package io.roadcast.metrics.app;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** Refuses to offer the API to other machines without a token. It runs before any port is opened. */
final class ExposureCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    private static final String ADDRESS = "server.address";

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        Environment settings = context.getEnvironment();
        String address = settings.getProperty(ADDRESS, "").strip();
        if (settings.getProperty("roadcast.api.token", "").isBlank() && !isLoopback(address)) {
            throw new InvalidConfigurationPropertyValueException(
                    ADDRESS,
                    address,
                    "other machines could reach the API there, and it has no token. Set ROADCAST_API_TOKEN, or listen on 127.0.0.1.");
        }
    }

    /** No address at all means every address. */
    private static boolean isLoopback(String address) {
        try {
            return !address.isEmpty()
                    && Arrays.stream(InetAddress.getAllByName(address)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
