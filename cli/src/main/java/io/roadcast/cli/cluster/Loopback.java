package io.roadcast.cli.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The only address that the embedded servers listen on. */
final class Loopback {

    static final String HOST = "127.0.0.1";

    // Below the ports that Linux and macOS give to outgoing connections, which could take one while its server is down.
    private static final int FIRST_PORT = 20_000;
    private static final int END_PORT = 32_768;
    private static final int ATTEMPTS = 1000;
    private static final Set<Integer> HANDED_OUT = new HashSet<>();

    private Loopback() {}

    /** A port that is free now, and that this process has not been given before. */
    @SuppressWarnings("AddressSelection") // The host is an address already.
    static synchronized int freePort() {
        IOException refusal = new IOException("all are taken");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(FIRST_PORT, END_PORT);
            if (HANDED_OUT.add(port)) {
                try (ServerSocket socket = new ServerSocket()) {
                    socket.bind(new InetSocketAddress(HOST, port));
                    return socket.getLocalPort();
                } catch (IOException e) {
                    refusal = e;
                }
            }
        }
        throw new UncheckedIOException("no port is free on " + HOST + ": " + refusal.getMessage(), refusal);
    }
}
