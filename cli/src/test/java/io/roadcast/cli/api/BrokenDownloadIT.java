package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.roadcast.cli.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --server} through a proxy that hangs up half-way through the first download of one file. */
@ExtendWith(Cluster.Shared.class)
class BrokenDownloadIT {

    private static final String FILE = "delivery.csv";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicInteger downloads = new AtomicInteger();

    @Test
    void theFileIsFetchedAgainAndArrivesWhole(Cluster.Whole cluster, @TempDir Path folder) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("run.yaml"),
                "{duration: 1 s, zones: 1, map: {highway: {length: 1 km}}, radio: {latency: 100 ms}, protocol: beacon}");
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        proxy.createContext("/", exchange -> forward(exchange, cluster.api().server()));
        proxy.start();
        Invocation remote;
        try {
            String address = "127.0.0.1:" + proxy.getAddress().getPort();
            remote = Invocation.run(scenario, folder.resolve("there"), "--server", address);
        } finally {
            proxy.stop(0);
        }
        Invocation.summaryOf(scenario, folder.resolve("here"));

        assertThat(remote.status()).as(remote.err()).isZero();
        assertThat(remote.err()).contains("Will try again");
        assertThat(downloads).hasValue(2);
        assertThat(folder.resolve("there").resolve(FILE))
                .hasSameBinaryContentAs(folder.resolve("here").resolve(FILE));
    }

    private void forward(HttpExchange exchange, URI server) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(exchange.getRequestURI()))
                .method(
                        exchange.getRequestMethod(),
                        BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type != null) {
            request.header("Content-Type", type);
        }
        HttpResponse<byte[]> answer =
                http.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
        byte[] body = answer.body();
        exchange.sendResponseHeaders(answer.statusCode(), body.length);
        if (exchange.getRequestURI().getPath().endsWith(FILE) && downloads.incrementAndGet() == 1) {
            exchange.getResponseBody().write(body, 0, body.length / 2);
            exchange.getResponseBody().flush();
            throw new IOException("the server closes the connection of a handler that throws");
        }
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
