package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.roadcast.cli.cluster.Infrastructure;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client that sends the same headers, as names and values in turn, with every request. */
record Api(URI server, List<String> headers) {

    static final JsonMapper JSON = new JsonMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(HttpResponse<String> response) {

        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text(int status) {
            assertThat(status()).as(response.body()).isEqualTo(status);
            return response.body();
        }

        JsonNode json(int status) {
            return JSON.readTree(text(status));
        }

        /** The detail of a problem document with this status. */
        String problem(int status) {
            JsonNode problem = json(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            return problem.get("detail").asString();
        }
    }

    /** An accepted experiment, by the paths of itself and of its run. */
    record Submitted(String path, String run, UUID runId) {

        static Submitted of(JsonNode experiment) {
            String run = experiment.at("/runs/0/id").asString();
            return new Submitted(
                    "/experiments/" + experiment.get("id").asString(), "/runs/" + run, UUID.fromString(run));
        }
    }

    Api with(String name, String value) {
        return new Api(
                server, Stream.concat(headers.stream(), Stream.of(name, value)).toList());
    }

    Answer get(String path) {
        return send("GET", "/api/v1" + path, BodyPublishers.noBody());
    }

    Answer delete(String path) {
        return send("DELETE", "/api/v1" + path, BodyPublishers.noBody());
    }

    Answer post(String path, String body) {
        return post(path, BodyPublishers.ofString(body));
    }

    Answer post(String path, BodyPublisher body) {
        return send("POST", "/api/v1" + path, body);
    }

    /** For what lies outside the API, such as probes. */
    Answer page(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    private Answer send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .timeout(Infrastructure.PATIENCE)
                .method(method, body);
        if (!headers.isEmpty()) {
            request.headers(headers.toArray(String[]::new));
        }
        return new Answer(
                HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join());
    }

    String upload(String name, String content) {
        return post("/assets?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), content)
                .json(201)
                .get("id")
                .asString();
    }

    Submitted submit(String scenario) {
        return submit("", scenario);
    }

    Submitted submit(String query, String scenario) {
        return Submitted.of(post("/experiments" + query, scenario).json(201));
    }

    String status(Submitted experiment) {
        return get(experiment.path()).json(200).get("status").asString();
    }

    JsonNode awaitState(Submitted experiment, Predicate<JsonNode> condition) {
        return await().atMost(Infrastructure.PATIENCE)
                .until(() -> get(experiment.path()).json(200), condition);
    }

    /** Fails at once if the experiment ends in another way. */
    JsonNode awaitStatus(Submitted experiment, String status) {
        Set<String> conclusive = new HashSet<>(List.of(status, "finished", "failed", "cancelled"));
        JsonNode state = awaitState(
                experiment, now -> conclusive.contains(now.get("status").asString()));
        assertThat(state.get("status").asString()).as(state.toString()).isEqualTo(status);
        return state;
    }
}
