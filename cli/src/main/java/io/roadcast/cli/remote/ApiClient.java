package io.roadcast.cli.remote;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.transport.ProtocolInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
    private static final int MAX_PROBLEM_BYTES = 1 << 16;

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
        return parse(download(path), type);
    }

    InputStream download(String path) throws InterruptedException {
        return send(request(path).timeout(GET_PATIENCE).GET());
    }

    JsonNode post(String path, String contentType, BodyPublisher body) throws InterruptedException {
        return parse(
                send(request(path)
                        .timeout(POST_PATIENCE)
                        .header("Content-Type", contentType)
                        .POST(body)),
                JsonNode.class);
    }

    ServerFailure unreachable(IOException cause) {
        String reason = cause instanceof ConnectException || cause.getMessage() == null
                ? "nothing answers there. Is 'roadcast up' running?"
                : cause.getMessage();
        return new ServerFailure("cannot reach " + server + ": " + reason, true);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(urlOf(path)));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private InputStream send(HttpRequest.Builder request) throws InterruptedException {
        try {
            HttpResponse<InputStream> response = http.send(request.build(), BodyHandlers.ofInputStream());
            if (response.statusCode() / 100 == 2) {
                return response.body();
            }
            try (InputStream body = response.body()) {
                throw refusal(
                        response.statusCode(), new String(body.readNBytes(MAX_PROBLEM_BYTES), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw unreachable(e);
        }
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
                : new ServerFailure(message, PASSING_STATUSES.contains(status));
    }

    private <T> T parse(InputStream body, Class<T> type) {
        try (body) {
            return json.readValue(body.readAllBytes(), type);
        } catch (JacksonException e) {
            throw new ServerFailure(server + " does not answer like a Roadcast server", false);
        } catch (IOException e) {
            throw unreachable(e);
        }
    }
}
