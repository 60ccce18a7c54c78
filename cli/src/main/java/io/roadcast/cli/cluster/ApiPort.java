package io.roadcast.cli.cluster;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Finds out at once what the web server would find out only after everything else has started. */
final class ApiPort {

    private ApiPort() {}

    static void checkFree(int port) {
        String host = System.getProperty(
                        "server.address", System.getenv().getOrDefault("SERVER_ADDRESS", Loopback.HOST))
                .strip();
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(host)[0], port));
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot listen on port " + port + " of " + host + ": " + e.getMessage()
                            + ". Choose another --port, or 0 for any free one.",
                    e);
        }
    }
}
