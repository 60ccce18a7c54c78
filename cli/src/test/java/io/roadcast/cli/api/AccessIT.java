package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.metrics.app.MetricsApplication;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Cluster.Shared.class)
class AccessIT {

    @Test
    void withATokenSetTheApiRefusesWhoeverLacksIt(Cluster.MetricsAlone cluster) {
        Api stranger = cluster.stranger();

        assertThat(stranger.get("/experiments").problem(401)).contains("Authorization: Bearer");
        assertThat(stranger.post("/assets?name=a", "a").header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        assertThat(stranger.with("Authorization", "Bearer guess")
                        .get("/protocols")
                        .problem(401))
                .contains("wrong");
        assertThat(stranger.page("/swagger-ui/../api/v1/experiments").status()).isEqualTo(401);
        assertThat(cluster.api().get("/experiments").status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/actuator/health/liveness", "/actuator/prometheus", "/v3/api-docs", "/swagger-ui/index.html"})
    void probesMetersAndDescriptionsNeedNoToken(String path, Cluster.MetricsAlone cluster) {
        assertThat(cluster.stranger().page(path).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, null",
        "Origin, http://127.0.0.1:1",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void aPageOnAnotherOriginGets403(String header, String value, Cluster.Whole cluster) {
        Api.Answer answer = cluster.api().with(header, value).post("/experiments", "{}");

        assertThat(answer.problem(403)).contains("another origin");
        assertThat(answer.header("Access-Control-Allow-Origin")).isEmpty();
    }

    @Test
    void aPageOnTheSameOriginIsServed(Cluster.Whole cluster) {
        Api page =
                cluster.api().with("Origin", cluster.api().server().toString()).with("Sec-Fetch-Site", "same-origin");

        assertThat(page.get("/experiments").status()).isEqualTo(200);
    }

    @Test
    void withNoTokenOnlyALoopbackNameIsAnswered(Cluster.Whole cluster) throws IOException {
        assertThat(answerAs("localhost.other.example", cluster))
                .startsWith("HTTP/1.1 403")
                .contains("ROADCAST_API_TOKEN");
        assertThat(answerAs("localhost:8080", cluster)).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", ""})
    void listeningBeyondLoopbackWithNoTokenRefusesToStart(String address, Cluster.MetricsAlone cluster) {
        String[] arguments = cluster.installation
                .arguments("--server.port=0", "--server.address=" + address, "--roadcast.api.token= ")
                .toArray(String[]::new);

        assertThatThrownBy(() -> MetricsApplication.builder().run(arguments).close())
                .hasMessageContaining("Set ROADCAST_API_TOKEN");
    }

    /** Java's HTTP client sets the Host header itself. */
    private static String answerAs(String host, Cluster cluster) throws IOException {
        URI server = cluster.api().server();
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String request = "GET /api/v1/assets HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
