package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.SumoStreet;
import io.roadcast.cli.api.Api.Answer;
import io.roadcast.cli.api.Api.Submitted;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(Cluster.Shared.class)
class RequestsIT {

    private static final String TRACE = "time,id,x,y\n0,a,0,0\n9,a,90,0\n";

    private final Cluster cluster;
    private final Api api;

    RequestsIT(Cluster.MetricsAlone cluster) {
        this.cluster = cluster;
        api = cluster.api();
    }

    @AfterEach
    void emptyTheQueue() {
        cluster.deleteExperiments();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | this is empty
            'duraton: 3 s'                       | Did you mean
            '{duration: [}'                      | line 1
            'protocol: brodcast-chain'           | broadcast-chain
            'protocol: {period: 2 h}'            | expected 1 ms to 1 h
            'map: {file: absent.osm}'            | no asset has the name or id "absent.osm"
            'map: {file: ../maps/city.osm}'      | not a path or URL
            'map: {file: "http://localhost/x"}'  | not a path or URL
            """)
    void aBadScenarioGets400WithItsCauseAndIsNotKept(String scenario, String cause) {
        assertThat(api.post("/experiments", scenario).problem(400))
                .startsWith("scenario")
                .contains(cause);
        assertThat(api.get("/experiments").json(200).get("total").asInt()).isZero();
    }

    @Test
    void aSubmissionWhoseAnswerCannotBeGivenIsNotKept() {
        api.with("Accept", "text/html").post("/experiments", "{}").problem(406);

        assertThat(api.get("/experiments").json(200).get("total").asInt()).isZero();
    }

    @Test
    void aFileOnTheServerCannotBeNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cars.csv"), TRACE);

        assertThat(api.post("/experiments", "traffic: {trace: '" + file + "'}").problem(400))
                .contains("not a path");
    }

    @Test
    void aFaultInAnAssetIsFoundOnSubmissionAndToldUnderItsName() {
        api.upload("broken.csv", TRACE + "10,a,far,0\n");

        assertThat(api.post("/experiments", "traffic: {trace: broken.csv}").problem(400))
                .startsWith("broken.csv, line 4");
    }

    @Test
    void aSumoConfigurationOnItsOwnOpensNoFileOfTheServer(@TempDir Path folder) throws IOException {
        SumoStreet.write(folder, 1);
        api.upload(
                "bare.sumocfg",
                "<configuration><net-file value='" + folder.resolve("street.net.xml") + "'/></configuration>");

        assertThat(api.post("/experiments", "traffic: {sumo: bare.sumocfg}").problem(400))
                .startsWith("bare.sumocfg")
                .contains("as one zip archive");
    }

    @Test
    void aScenarioIsReadWhateverItsEncodingAndContentType() {
        byte[] body = "{\"name\": \"Zoë & 100%\", \"traffic\": {\"trace\": \"%s\", \"density\": 3}}"
                .replace("%s", api.upload("a.csv", TRACE))
                .getBytes(StandardCharsets.UTF_16);

        Answer answer = api.with("Content-Type", "application/x-www-form-urlencoded")
                .post("/experiments?record=positions", BodyPublishers.ofByteArray(body));

        JsonNode accepted = answer.json(201);
        assertThat(accepted.get("name").asString()).isEqualTo("Zoë & 100%");
        assertThat(accepted.get("warnings").toString()).contains("traffic.density: ignored");
        assertThat(api.page(answer.header("Location")).json(200).get("id")).isEqualTo(accepted.get("id"));
    }

    @Test
    void anAssetIsKnownByItsHashHoweverItIsSent() throws Exception {
        String content = TRACE + "9,b,1,1\n";
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8)));

        JsonNode raw = api.with("Content-Type", "application/x-www-form-urlencoded")
                .post("/assets?name=raw.csv", content)
                .json(201);
        JsonNode part = multipart(content).json(201);

        assertThat(List.of(raw, part)).allSatisfy(asset -> {
            assertThat(asset.get("id").asString()).isEqualTo(hash);
            assertThat(asset.get("bytes").asInt()).isEqualTo(content.length());
        });
        assertThat(api.get("/assets/" + hash).json(200)).isEqualTo(part);
        assertThat(api.get("/assets").json(200).get("items")).contains(raw, part);
    }

    @Test
    void anAssetCannotBeDeletedWhileAnUnfinishedRunNeedsIt() {
        String asset = "/assets/" + api.upload("needed.csv", TRACE + "9,c,2,2\n");
        Submitted experiment = api.submit("traffic: {trace: needed.csv}");

        assertThat(api.delete(asset).problem(409)).contains("needs this asset");
        api.get(asset).json(200);
        api.post(experiment.path() + "/cancel", "").json(200);
        api.delete(asset).text(204);
        api.get(asset).problem(404);
    }

    @Test
    void oversizedBodiesGet413WhetherOrNotTheyStateTheirLength() {
        byte[] large = new byte[3_000_000];

        assertThat(api.post("/experiments", BodyPublishers.ofByteArray(large)).problem(413))
                .contains("1000000 bytes");
        assertThat(api.post("/assets?name=large", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                        .problem(413))
                .contains("102400 bytes");
        assertThat(multipart("x".repeat(200_000)).problem(413)).contains("102400 bytes");
    }

    @Test
    void badParametersGet400WithTheirNames() {
        assertThat(api.get("/experiments?size=0").problem(400)).startsWith("size");
        assertThat(api.get("/experiments?page=first").problem(400)).startsWith("page");
        assertThat(api.post("/experiments?record=all", "{}").problem(400)).startsWith("record");
        assertThat(api.post("/assets", TRACE).problem(400)).startsWith("name");
        assertThat(api.post("/assets?name=a/b", TRACE).problem(400)).startsWith("name");
        assertThat(api.post("/assets?name=empty", "").problem(400)).contains("empty");
    }

    @Test
    void whatDoesNotExistGets404() {
        for (String id : List.of(UUID.randomUUID().toString(), "17")) {
            assertThat(List.of(
                            api.get("/experiments/" + id),
                            api.post("/experiments/" + id + "/cancel", ""),
                            api.delete("/experiments/" + id),
                            api.with("Accept", "text/csv").get("/runs/" + id + "/outcomes"),
                            api.delete("/assets/" + id)))
                    .allSatisfy(answer -> assertThat(answer.problem(404)).contains(id));
        }
        assertThat(api.get("/experiment").problem(404)).contains("no such route");
        assertThat(api.delete("/protocols").problem(405)).contains("DELETE");
    }

    @Test
    void protocolsAreListedWithTheirParameters() {
        JsonNode chain = api.get("/protocols")
                .json(200)
                .valueStream()
                .filter(protocol -> protocol.get("name").asString().equals("broadcast-chain"))
                .findAny()
                .orElseThrow();

        assertThat(Stream.of("/name", "/type", "/default", "/range/most")
                        .map(key -> chain.at("/parameters/0" + key).asString()))
                .containsExactly("period", "duration", "2.52 s", "1 h");
    }

    @Test
    void aSweepThatCouldNeverFitInTheQueueGets400() {
        assertThat(api.post("/experiments", "sweep: {seeds: 4}").problem(400)).contains("4 runs", "queue holds 3");
    }

    @Test
    void openApiDescribesEveryRoute() {
        JsonNode description = api.page("/v3/api-docs").json(200);

        assertThat(description.get("paths").propertyNames())
                .map(path -> path.replace("/api/v1", ""))
                .containsExactlyInAnyOrder(
                        "/assets",
                        "/assets/{id}",
                        "/experiments",
                        "/experiments/{id}",
                        "/experiments/{id}/cancel",
                        "/experiments/{id}/resume",
                        "/experiments/{id}/files/{name}",
                        "/protocols",
                        "/runs/{id}/map",
                        "/runs/{id}/frames",
                        "/runs/{id}/vehicles/{vehicle}",
                        "/runs/{id}/hazards",
                        "/runs/{id}/positions",
                        "/runs/{id}/input",
                        "/runs/{id}/scenario",
                        "/runs/{id}/repeat.zip",
                        "/runs/{id}/summary",
                        "/runs/{id}/outcomes",
                        "/runs/{id}/series",
                        "/runs/{id}/files/{name}");
        assertThat(description.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                description.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
        assertThat(description.at("/components/schemas/Accepted/properties").propertyNames())
                .contains("id", "runs", "warnings");
    }

    private Answer multipart(String content) {
        return api.with("Content-Type", "multipart/form-data; boundary=edge")
                .post(
                        "/assets",
                        "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"part.csv\"\r\n\r\n"
                                + content + "\r\n--edge--\r\n");
    }
}
