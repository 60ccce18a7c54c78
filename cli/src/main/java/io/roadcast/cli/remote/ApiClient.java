package io.roadcast.cli.remote;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.transport.ProtocolInfo;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes requests under {@code /api/v1}, and turns refusals into messages. */
public final class ApiClient {

    private static final String ROOT = "/api/v1";
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration GET_PATIENCE = Duration.ofSeconds(60);

    /** Uploading, and checking a scenario against a large map, take their time. */
    private static final Duration POST_PATIENCE = Duration.ofMinutes(30);

    private static final Set<Integer> PASSING_STATUSES = Set.of(429, 502, 503, 504);

    private final JsonMapper json = new JsonMapper();
    private final String server;
    private final String token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_PATIENCE)
            .build();

    /** @param address as a user types it, with or without the scheme and the API's path */
    public ApiClient(String address, @Nullable String token) {
        String url = address.strip().contains("://") ? address.strip() : "http://" + address.strip();
        server = url.replaceFirst("(?:/api/v1)?/*$", "");
        this.token = Objects.requireNonNullElse(token, "").strip();
        if (!isWebAddress(server)) {
            throw new BadInputException("--server " + address + ": expected an address such as http://localhost:8080");
        }
        if (!this.token.matches("[ -~]*")) {
            throw new BadInputException("ROADCAST_API_TOKEN: expected printable ASCII characters only");
        }
    }

    private static boolean isWebAddress(String url) {
        try {
            URI uri = new URI(url);
            return url.matches("(?i)https?://[^?#]*") && uri.getHost() != null && uri.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** The server's protocols: the real one where it is among those here, and otherwise a stand-in. */
    public List<Protocol> protocols(List<Protocol> here) throws InterruptedException {
        return Arrays.stream(get("/protocols", ProtocolInfo[].class))
                .map(info -> here.stream()
                        .filter(own -> ProtocolInfo.of(own).equals(info))
                        .findAny()
                        .orElseGet(info::standIn))
                .toList();
    }

    String urlOf(String path) {
        return server + ROOT + path;
    }

    <T> T get(String path, Class<T> type) throws InterruptedException {
        return parse(exchange(request(path).GET(), GET_PATIENCE, null), type);
    }

    void download(String path, Path target) throws InterruptedException {
        exchange(request(path).GET(), GET_PATIENCE, target);
    }

    JsonNode post(String path, String contentType, BodyPublisher body) throws InterruptedException {
        HttpRequest.Builder request =
                request(path).header("Content-Type", contentType).POST(body);
        return parse(exchange(request, POST_PATIENCE, null), JsonNode.class);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(urlOf(path)));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    /** Returns the answer's body, or writes it to a file. A request's own time-out would cover the headers only. */
    private byte[] exchange(HttpRequest.Builder request, Duration patience, @Nullable Path target)
            throws InterruptedException {
        CompletableFuture<HttpResponse<byte[]>> answer = http.sendAsync(
                request.build(),
                head -> target == null || head.statusCode() / 100 != 2
                        ? BodySubscribers.ofByteArray()
                        : BodySubscribers.mapping(
                                BodySubscribers.ofFile(target, CREATE, WRITE, TRUNCATE_EXISTING), file -> new byte[0]));
        long bytesSoFar = 0;
        while (true) {
            try {
                HttpResponse<byte[]> response = answer.get(patience.toSeconds(), TimeUnit.SECONDS);
                if (response.statusCode() / 100 != 2) {
                    throw refusal(response.statusCode(), new String(response.body(), StandardCharsets.UTF_8));
                }
                return response.body();
            } catch (ExecutionException e) {
                throw unreachable(
                        e.getCause() instanceof ConnectException || e.getCause() == null
                                ? "nothing answers there. Is 'roadcast up' running?"
                                : Objects.requireNonNullElse(e.getCause().getMessage(), "the connection broke"));
            } catch (TimeoutException e) {
                long bytes = target == null ? 0 : target.toFile().length();
                if (bytes == bytesSoFar) {
                    answer.cancel(true);
                    throw unreachable("it has been silent for " + patience.toSeconds() + " s");
                }
                bytesSoFar = bytes;
            }
        }
    }

    private ServerFailure unreachable(String reason) {
        return new ServerFailure("cannot reach " + server + ": " + reason, true);
    }

    private RuntimeException refusal(int status, String body) {
        String detail;
        try {
            detail = json.readTree(body).path("detail").asString("");
        } catch (JacksonException notAProblemDocument) {
            detail = "";
        }
        if (status == 401) {
            return new BadInputException(server + (token.isEmpty() ? " needs a token" : " refuses the token")
                    + ". Set ROADCAST_API_TOKEN to the server's.");
        }
        String message = server + (detail.isEmpty() ? " answered with HTTP status " + status : ": " + detail);
        return status == 400 || status == 413
                ? new BadInputException(message)
                : new ServerFailure(message, PASSING_STATUSES.contains(status), status);
    }

    private <T> T parse(byte[] body, Class<T> type) {
        try {
            return json.readValue(body, type);
        } catch (JacksonException e) {
            throw new ServerFailure(server + " does not answer like a Roadcast server", false);
        }
    }
}
