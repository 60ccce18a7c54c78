package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.Bins;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One point's run with one seed.
 *
 * @param run where its own results are: a folder, or an id on a server
 * @param digest empty if it failed
 * @param metrics the numbers of its summary, by dotted name
 */
public record Trial(
        int point, long seed, String run, String digest, Map<String, Double> metrics, Optional<String> error) {

    /** These describe the machine or the zoning, and not the result. */
    private static final List<String> NOT_METRICS = List.of("wallSeconds", "zones");

    private static final JsonMapper JSON = new JsonMapper();
    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().get();

    public Trial {
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    }

    public static Trial failed(int point, long seed, String run, String error) {
        return new Trial(point, seed, run, "", Map.of(), Optional.of(error));
    }

    /** It is made from the run's files, so that it is the same wherever and whenever the run took place. */
    public static Trial finished(
            int point, long seed, String run, String summaryJson, String distributionsCsv, List<Bins> bins) {
        JsonNode summary = JSON.readTree(summaryJson);
        Map<String, Double> metrics = new LinkedHashMap<>();
        flatten("", summary, metrics);
        double notified = summary.required("notified").asDouble();
        double scored = notified + summary.required("incidents").asDouble();
        if (scored > 0) {
            metrics.put("notifiedShare", notified / scored);
        }
        double alarms = 0;
        double missed = 0;
        for (JsonNode entry : summary.path("accidents")) {
            alarms += entry.path("alarms").asDouble(0);
            missed += Math.rint(
                    entry.path("alarms").asDouble(0) * entry.path("missedShare").asDouble(0));
        }
        if (alarms > 0) {
            metrics.put("alarmsMissedShare", missed / alarms);
        }
        bins.forEach(cut -> addShares(cut, distributionsCsv, metrics));
        return new Trial(point, seed, run, summary.required("digest").asString(), metrics, Optional.empty());
    }

    /** Empty if the run failed, or the metric is a ratio of nothing. */
    public OptionalDouble metric(String name) {
        Double value = metrics.get(name);
        if (value != null) {
            return OptionalDouble.of(value);
        }
        // A summary leaves out a distribution with no value, and skipping that run would inflate the mean count.
        boolean isCount = name.startsWith("distributions.") && name.endsWith(".count");
        return isCount && error.isEmpty() ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    private static void flatten(String prefix, JsonNode node, Map<String, Double> into) {
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            String name = prefix + entry.getKey();
            if (entry.getValue().isNumber() && !NOT_METRICS.contains(name)) {
                into.put(name, entry.getValue().asDouble());
            }
            flatten(name + ".", entry.getValue(), into);
        }
    }

    private static void addShares(Bins bins, String distributionsCsv, Map<String, Double> into) {
        List<String> labels = bins.labels();
        long[] counts = new long[labels.size()];
        try (CSVParser rows = WITH_HEADER.parse(new StringReader(distributionsCsv))) {
            for (CSVRecord row : rows) {
                if (row.get("name").equals(bins.distribution())) {
                    counts[bins.binOf(Long.parseLong(row.get("from")))] += Long.parseLong(row.get("count"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double total = (double) LongStream.of(counts).sum();
        for (int bin = 0; total > 0 && bin < counts.length; bin++) {
            into.put(bins.metric(labels.get(bin)), counts[bin] / total);
        }
    }
}
