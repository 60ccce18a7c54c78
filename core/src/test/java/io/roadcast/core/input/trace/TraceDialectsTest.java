package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.core.trace.Trace;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;
import io.roadcast.core.trace.VehicleIds;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceDialectsTest {

    private static final List<String> NAMES = List.of("7", "120", "car2", "car10", "Zoë", "=1+1", "a,b;\"c\"", "007");
    private static final Instant START = Instant.parse("2024-12-31T23:59:55Z");

    private record Row(int vehicle, long us, double east, double north, double speedMps) {}

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    @Test
    void everyDialectOfATraceReadsAsThatTrace() throws IOException {
        for (int round = 0; round < 20; round++) {
            boolean degrees = round % 2 == 0;
            List<Row> rows = randomRows(degrees);
            List<String> expected = describe(traceOf(rows, degrees));
            for (int dialect = 0; dialect < 10; dialect++) {
                String text = inRandomDialect(rows, degrees);
                Trace read = TraceReader.read(inRandomEncoding(text), Optional.empty(), warning -> {});
                assertThat(describe(read)).as("%s", text).isEqualTo(expected);
            }
        }
    }

    private List<Row> randomRows(boolean degrees) {
        List<Row> rows = new ArrayList<>();
        for (int vehicle = 0; vehicle < NAMES.size(); vehicle++) {
            long us = vehicle == 0 ? 0 : random.nextInt(5_000_000);
            for (int count = random.nextInt(1, 9); count > 0; count--) {
                double east = degrees ? random.nextDouble(-74, -73.9) : random.nextDouble(-5000, 5000);
                double north = degrees ? random.nextDouble(40.7, 40.8) : random.nextDouble(-5000, 5000);
                rows.add(new Row(vehicle, us, east, north, random.nextBoolean() ? random.nextDouble(40) : Double.NaN));
                us += random.nextInt(1, 3_000_000);
            }
        }
        return rows;
    }

    private static Trace traceOf(List<Row> rows, boolean degrees) {
        DoubleSummaryStatistics lats = rows.stream().mapToDouble(Row::north).summaryStatistics();
        DoubleSummaryStatistics lons = rows.stream().mapToDouble(Row::east).summaryStatistics();
        Projection centre = new Projection((lats.getMin() + lats.getMax()) / 2, (lons.getMin() + lons.getMax()) / 2);
        long[] ids = VehicleIds.of(NAMES);
        List<TrackBuilder> tracks = new ArrayList<>();
        for (int vehicle = 0; vehicle < ids.length; vehicle++) {
            tracks.add(Track.builder(ids[vehicle], NAMES.get(vehicle)));
        }
        for (Row row : rows) {
            Point at = degrees ? centre.project(row.north(), row.east()) : new Point(row.east(), row.north());
            tracks.get(row.vehicle()).row(row.us(), at.xM(), at.yM()).speed(row.speedMps());
        }
        return new Trace(tracks.stream().map(TrackBuilder::build).toList());
    }

    private static List<String> describe(Trace trace) {
        return trace.tracks().stream()
                .flatMap(track -> LongStream.range(0, track.rowCount())
                        .map(row -> track.timeUs((int) row))
                        .mapToObj(us -> List.of(track.id(), track.name(), us, track.positionAt(us), track.speedAt(us))
                                .toString()))
                .toList();
    }

    private String inRandomDialect(List<Row> rows, boolean degrees) {
        String delimiter = pick(",", ";", "\t");
        char mark = pick('.', ',');
        LongFunction<String> time = pick(
                us -> BigDecimal.valueOf(us, 6).toPlainString().replace('.', mark),
                us -> Long.toString(START.toEpochMilli() * 1000 + us),
                us -> START.plus(us, ChronoUnit.MICROS)
                        .atOffset(ZoneOffset.ofHours(random.nextInt(-8, 9)))
                        .toString());
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(order, random);
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = List.of(
                    time.apply(row.us()),
                    SpreadsheetText.escape(NAMES.get(row.vehicle())),
                    Double.toString(row.east()).replace('.', mark),
                    Double.toString(row.north()).replace('.', mark),
                    Double.toString(row.speedMps()).replace('.', mark).replace("NaN", ""));
            lines.add(line(cells, order, delimiter));
        }
        List<String> names = List.of(
                pick("time", "Timestamp"),
                pick("id", "vehicle_id", "Vehicle ID"),
                degrees ? pick("lon", "lng", "Longitude (°)") : pick("x", "X [m]"),
                degrees ? pick("lat", "Latitude") : pick("y", "y_m"),
                pick("speed", "speed (m/s)"));
        String header = line(names, order, delimiter);
        header = pick(header, header.toUpperCase(Locale.ROOT));
        lines.addAll(List.of(lines.get(0), "", delimiter.repeat(4), "# a remark", header));
        Collections.shuffle(lines, random);
        lines.add(0, header);
        lines.addAll(0, pick(List.of(), List.of("sep=" + delimiter), List.of("\"Run\" 3, time and id", "")));
        String lineEnd = pick("\n", "\r\n", "\r");
        return String.join(lineEnd, lines) + pick("", lineEnd);
    }

    private String line(List<String> cells, List<Integer> order, String delimiter) {
        return order.stream()
                .map(cells::get)
                .map(cell -> cell.contains(delimiter) || cell.contains("\"") || random.nextInt(4) == 0
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .map(cell -> pick("", " ") + cell + pick("", " "))
                .collect(Collectors.joining(delimiter));
    }

    private Path inRandomEncoding(String text) throws IOException {
        String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String mark = charset.startsWith("UTF") ? pick("", "\uFEFF") : "";
        Path file = folder.resolve("a trace.csv");
        try (OutputStream out = randomlyCompressed(Files.newOutputStream(file))) {
            out.write((mark + text).getBytes(charset));
        }
        return file;
    }

    private OutputStream randomlyCompressed(OutputStream out) throws IOException {
        return switch (random.nextInt(3)) {
            case 0 -> new GZIPOutputStream(out);
            case 1 -> new BZip2CompressorOutputStream(out, 1);
            default -> out;
        };
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
