package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.Tools;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Asks what the dashboards ask, of the data sources that they name. It starts a Prometheus for that. */
final class Grafana implements AutoCloseable {
    final JdbcClient reader;
    final Map<String, String> variables = new TreeMap<>();

    private final Path folder;
    private final Map<String, String> typesByUid = new TreeMap<>();
    private final TestProcess prometheus;
    private final Http meters;
    private final long startedS = Instant.now().getEpochSecond();

    Grafana(Shipped shipped, Containers containers, Map<String, String> environment) throws IOException {
        folder = shipped.folder.resolve("grafana");
        String provisioning = Files.readString(folder.resolve("provisioning/datasources/roadcast.yml"));
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            provisioning = provisioning.replace("$" + variable.getKey(), '"' + variable.getValue() + '"');
        }
        JsonNode sources = Shipped.yaml(provisioning).get("datasources");
        sources.forEach(source ->
                typesByUid.put(source.get("uid").asString(), source.get("type").asString()));
        JsonNode results = sources.get(0);
        assertThat(results.get("url").asString()).isEqualTo("postgres:5432");
        reader = JdbcClient.create(new DriverManagerDataSource(
                containers.local("jdbc:postgresql://postgres:5432/"
                        + results.at("/jsonData/database").asString() + "?sslmode="
                        + results.at("/jsonData/sslmode").asString()),
                results.get("user").asString(),
                results.at("/secureJsonData/password").asString()));

        String address = Loopback.HOST + ":" + Loopback.freePort();
        Path config = shipped.folder.resolve("deploy/prometheus");
        scrapeLocally(config.resolve("prometheus.yml"), containers);
        prometheus = TestProcess.of(
                "prometheus",
                config,
                Map.of(),
                List.of(
                        Tools.find("prometheus"),
                        "--config.file=prometheus.yml",
                        "--storage.tsdb.path=data",
                        "--web.listen-address=" + address));
        meters = new Http("http://" + address);
    }

    /** Fixed addresses take the place of DNS, and it scrapes more often. */
    private static void scrapeLocally(Path file, Containers containers) throws IOException {
        JsonNode config = Shipped.yaml(Files.readString(file));
        ObjectNode job = (ObjectNode) config.at("/scrape_configs/0");
        var targets = job.put("scrape_interval", "2s")
                .putArray("static_configs")
                .addObject()
                .putArray("targets");
        job.remove("dns_sd_configs")
                .at("/0/names")
                .forEach(name -> targets.add(Loopback.HOST + ":" + containers.port(name.asString())));
        Files.writeString(file, new Yaml().dump(Shipped.JSON.treeToValue(config, Map.class)));
    }

    JsonNode dashboard(String name) {
        return Shipped.JSON.readTree(folder.resolve("dashboards/" + name + ".json"));
    }

    /** Fails unless each variable has choices and each panel has data. Variables that are not set get their first choice. */
    void assertAllHaveData(String dashboard) {
        for (JsonNode variable : dashboard(dashboard).at("/templating/list")) {
            List<Object> choices = rows(variable.get("query").asString()).stream()
                    .map(row ->
                            row.getOrDefault("__value", row.values().iterator().next()))
                    .toList();
            String name = variable.get("name").asString();
            variables.putIfAbsent(
                    name, variable.at("/current/value").asString(choices.get(0).toString()));
            assertThat(choices).contains(variables.get(name));
        }
        for (JsonNode panel : dashboard(dashboard).get("panels")) {
            String title = panel.get("title").asString();
            assertThat(typesByUid)
                    .containsEntry(
                            panel.at("/datasource/uid").asString(),
                            panel.at("/datasource/type").asString());
            assertThat(panel.get("targets")).isNotEmpty();
            for (JsonNode target : panel.get("targets")) {
                if (target.has("expr")) {
                    Waiting.until(
                            title, () -> !samples(target.get("expr").asString()).isEmpty());
                } else {
                    assertHasColumns(panel, rows(target.get("rawSql").asString()));
                }
            }
        }
    }

    /** Each column has a value somewhere, and each that the panel's settings name is there. */
    private static void assertHasColumns(JsonNode panel, List<Map<String, Object>> rows) {
        String title = panel.get("title").asString();
        assertThat(rows).as(title).isNotEmpty();
        for (String column : rows.get(0).keySet()) {
            assertThat(rows).as("%s in %s", column, title).anyMatch(row -> row.get(column) != null);
        }
        List<String> named = new ArrayList<>();
        List.of("xField", "rowField", "columnField", "valueField")
                .forEach(key -> named.addAll(panel.findValuesAsString(key)));
        panel.findValues("matcher")
                .forEach(matcher -> named.add(matcher.get("options").asString()));
        assertThat(List.copyOf(rows.get(0).keySet())).as(title).containsAll(named);
    }

    List<Map<String, Object>> panel(String dashboard, String title) {
        return rows(dashboard(dashboard)
                .get("panels")
                .valueStream()
                .filter(panel -> panel.get("title").asString().equals(title))
                .findAny()
                .orElseThrow()
                .at("/targets/0/rawSql")
                .asString());
    }

    /** Those that are not null. */
    double[] column(String dashboard, String title, String column) {
        return panel(dashboard, title).stream()
                .map(row -> (Number) row.get(column))
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    private List<Map<String, Object>> rows(String query) {
        String filled = query;
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            filled = filled.replace("${" + variable.getKey() + ":sqlstring}", "'" + variable.getValue() + "'");
        }
        return reader.sql(filled).query().listOfRows();
    }

    /** The numbers that an expression has had so far, oldest first. */
    List<Double> samples(String expression) throws IOException, InterruptedException {
        String query = URLEncoder.encode(expression.replace("$__rate_interval", "8s"), StandardCharsets.UTF_8);
        JsonNode answer = Shipped.JSON.readTree(meters.get("/api/v1/query_range?step=1&start=" + startedS + "&end="
                + Instant.now().getEpochSecond() + "&query=" + query));
        return answer.findValues("values").stream()
                .flatMap(JsonNode::valueStream)
                .map(sample -> Double.parseDouble(sample.get(1).asString().replace("Inf", "Infinity")))
                .filter(Double::isFinite)
                .toList();
    }

    @Override
    public void close() {
        prometheus.kill();
    }
}
