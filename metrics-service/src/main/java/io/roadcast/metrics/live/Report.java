package io.roadcast.metrics.live;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.live.Fix;
import io.roadcast.core.road.Projection;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Where a real vehicle says that it was.
 *
 * @param timeMs since the epoch or, if it is too small for that, since the run began; empty for now
 * @param place empty if it is too far from the map to be projected onto it
 */
record Report(String vehicle, OptionalDouble timeMs, Optional<Point> place) {

    /** September 2001. No run lasts so long. */
    static final double LEAST_EPOCH_MS = 1e12;

    private static final int MAX_REPORTS = 50_000;
    private static final int MAX_ID_CHARS = 100;
    /** Farther round the Earth, a place could fold onto the map. */
    private static final double MAX_OFFSET_DEG = 20;

    private static final String EXAMPLE =
            "{\"id\": \"bus7\", \"time\": \"2030-01-31T08:00:00Z\", \"lat\": 40.75, \"lon\": -73.98}";
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** Takes one, an array, or one on each line. A fault in any refuses all. */
    static List<Report> parse(byte[] json, Optional<Projection> projection) {
        List<Report> reports = new ArrayList<>();
        try (MappingIterator<JsonNode> values = JSON.readerFor(JsonNode.class).readValues(json)) {
            while (values.hasNextValue()) {
                JsonNode value = values.nextValue();
                for (JsonNode node : value.path("positions").isArray() ? value.path("positions") : List.of(value)) {
                    reports.add(parse(node, reports.size() + 1, projection));
                }
                if (reports.size() > MAX_REPORTS) {
                    throw new BadInputException("more than the limit of " + MAX_REPORTS + " reports at once");
                }
            }
        } catch (JacksonException e) {
            throw new BadInputException("expected JSON such as [" + EXAMPLE + "]: " + e.getOriginalMessage(), e);
        }
        return reports;
    }

    private static Report parse(JsonNode node, int number, Optional<Projection> projection) {
        try {
            if (!node.isObject()) {
                throw new BadInputException("expected an object such as " + EXAMPLE);
            }
            return new Report(vehicle(node), timeMs(node), place(node, projection));
        } catch (BadInputException e) {
            throw new BadInputException("report " + number + ": " + e.getMessage(), e);
        }
    }

    private static Optional<JsonNode> field(JsonNode report, String... names) {
        return report.properties().stream()
                .filter(entry -> Stream.of(names).anyMatch(entry.getKey().strip()::equalsIgnoreCase)
                        && !entry.getValue().isNull())
                .map(entry -> entry.getValue())
                .findFirst();
    }

    private static String vehicle(JsonNode report) {
        String id = field(report, "id")
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asString)
                .orElse("")
                .replaceAll("^\\p{Z}+|\\p{Z}+$", "");
        // Anything else might not come back from the log as it went in.
        if (id.isEmpty() || id.length() > MAX_ID_CHARS || id.codePoints().anyMatch(Report::isInvisible)) {
            throw new BadInputException(
                    "id: expected 1 to " + MAX_ID_CHARS + " characters, with no control characters");
        }
        return Fix.nameFor(id);
    }

    private static boolean isInvisible(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || codePoint == '\uFFFD';
    }

    private static OptionalDouble timeMs(JsonNode report) {
        Optional<JsonNode> time = field(report, "time", "timestamp");
        if (time.isEmpty()) {
            return OptionalDouble.empty();
        }
        double number = numberIn(time.get());
        if (number >= 0) {
            return OptionalDouble.of(number < LEAST_EPOCH_MS ? number * 1000 : number);
        }
        try {
            String text =
                    time.get().asString("").strip().toUpperCase(Locale.ROOT).replaceFirst(" ", "T");
            return OptionalDouble.of(
                    (double) OffsetDateTime.parse(text).toInstant().toEpochMilli());
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "time: expected an ISO time with its zone, as in 2030-01-31T08:00:00Z, or seconds or milliseconds since 1970",
                    e);
        }
    }

    private static Optional<Point> place(JsonNode report, Optional<Projection> projection) {
        if (field(report, "x").isPresent() && field(report, "lat", "latitude").isEmpty()) {
            return Optional.of(new Point(coordinate(report, 1e8, "x"), coordinate(report, 1e8, "y")));
        }
        double latDeg = coordinate(report, 90, "lat", "latitude");
        double lonDeg = coordinate(report, 180, "lon", "longitude", "lng");
        Projection map = projection.orElseThrow(
                () -> new BadInputException("a generated map has no place on the Earth, expected x and y in metres"));
        boolean far = Math.abs(latDeg - map.originLatDeg()) > MAX_OFFSET_DEG
                || Math.abs(Math.IEEEremainder(lonDeg - map.originLonDeg(), 360)) > MAX_OFFSET_DEG;
        return far ? Optional.empty() : Optional.of(map.project(latDeg, lonDeg));
    }

    private static double coordinate(JsonNode report, double limit, String... names) {
        double value = field(report, names).map(Report::numberIn).orElse(Double.NaN);
        if (!(Math.abs(value) <= limit)) {
            throw new BadInputException(names[0] + ": expected a number from -" + (long) limit + " to " + (long) limit);
        }
        return value;
    }

    /** NaN if it is none, even within quotes. */
    private static double numberIn(JsonNode value) {
        String text = value.asString("").strip();
        return text.matches("[+-]?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?")
                ? Double.parseDouble(text)
                : Double.NaN;
    }
}
