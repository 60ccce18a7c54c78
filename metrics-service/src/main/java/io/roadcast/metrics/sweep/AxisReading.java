package io.roadcast.metrics.sweep;

import io.roadcast.api.Parameter;
import io.roadcast.core.sweep.Axis;
import io.roadcast.metrics.chart.Scale;
import io.roadcast.metrics.page.Metric;
import io.roadcast.metrics.report.ScenarioText;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one of a sweep's axes means to a reader, and its labels as numbers if they are.
 *
 * @param unit of the numbers; empty if they have none
 * @param numbers one for each label; none if the labels are only names
 */
record AxisReading(Axis axis, String title, String unit, List<Double> numbers) {

    private static final Pattern QUANTITY = Pattern.compile("[-+]?[\\d.,]+(?:[eE][-+]?\\d+)?\\s*([^\\d\\s]*)");

    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("traffic.density", "Traffic density"),
            Map.entry("traffic.equipped", "Equipped vehicles"),
            Map.entry("traffic.model", "Traffic model"),
            Map.entry("radio.model", "Radio model"),
            Map.entry("radio.range", "Radio range"),
            Map.entry("radio.latency", "Radio latency"),
            Map.entry("radio.loss", "Frame loss"),
            Map.entry("radio.rate", "Bit rate"),
            Map.entry("radio.txPower", "Transmit power"),
            Map.entry("radio.nakagami", "Nakagami m"),
            Map.entry("protocol.name", "Protocol"),
            Map.entry("measure.from", "Warm-up"),
            Map.entry("map.file", "Map"),
            Map.entry("hazards.at", "Place"),
            Map.entry("hazards.count", "Hazards"),
            Map.entry("hazards.perMainRoad", "Hazards per main road"),
            Map.entry("hazards.speed", "Hazard speed"),
            Map.entry("hazards.every", "Pause between alarms"));

    /** A kind of quantity, and the unit in which its bare numbers are shown. */
    private record Kind(Parameter<? extends Number> parser, String bareUnit) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(Parameter.number("value", ""), ""),
            new Kind(Parameter.share("value", ""), "%"),
            new Kind(Parameter.duration("value", ""), "s"),
            new Kind(Parameter.length("value", ""), "m"),
            new Kind(Parameter.speed("value", ""), "m/s"),
            new Kind(Parameter.size("value", ""), "B"),
            new Kind(Parameter.power("value", ""), "dBm"),
            new Kind(Parameter.decibels("value", ""), "dB"),
            new Kind(Parameter.bitRate("value", ""), "bit/s"));

    /** @param resolved a run's scenario, which tells what kind of quantity a bare number is */
    static AxisReading of(Axis axis, ScenarioText resolved) {
        String key = axis.key().replaceFirst("^hazards\\.[^.]+\\.", "hazards.");
        String title = TITLES.getOrDefault(key, Metric.words(key.substring(key.lastIndexOf('.') + 1)));
        List<String> units = axis.labels().stream()
                .map(AxisReading::unitOf)
                .filter(unit -> !unit.isEmpty())
                .toList();
        String typedUnit = units.stream()
                .distinct()
                .max(Comparator.comparingInt(unit -> Collections.frequency(units, unit)))
                .orElse("");
        String sample = "1 "
                + (typedUnit.isEmpty()
                        ? resolved.find(axis.key()).map(AxisReading::unitOf).orElse("")
                        : typedUnit);
        for (Kind kind : KINDS) {
            if (parse(kind, sample).isPresent()) {
                String unit = typedUnit.isEmpty() ? kind.bareUnit() : typedUnit;
                double one = parse(kind, "1 " + unit).orElseThrow();
                List<Double> numbers = axis.labels().stream()
                        .flatMap(label -> parse(kind, label).stream())
                        .map(number -> number / one)
                        .distinct()
                        .toList();
                if (numbers.size() == axis.labels().size()) {
                    return new AxisReading(
                            axis, title, key.equals("traffic.density") ? "vehicles/km/lane" : unit, numbers);
                }
            }
        }
        return new AxisReading(axis, title, "", List.of());
    }

    private static String unitOf(String label) {
        Matcher quantity = QUANTITY.matcher(label.strip());
        return quantity.matches() ? quantity.group(1) : "";
    }

    private static Optional<Double> parse(Kind kind, String text) {
        try {
            return Optional.of(kind.parser().parse(text.strip()).doubleValue());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    String key() {
        return axis.key();
    }

    List<String> labels() {
        return axis.labels();
    }

    boolean isNumeric() {
        return numbers.size() > 1;
    }

    Scale scale() {
        return isNumeric()
                ? Scale.of(unit.isEmpty() ? title : title + " (" + unit + ")")
                : Scale.ofCategories(title, labels());
    }

    /** Where a label lies on {@link #scale}. */
    double placeOf(int label) {
        return isNumeric() ? numbers.get(label) : label;
    }

    /** A label as it can stand alone, in a legend or a title: a name as it is, and a number with its meaning. */
    String describe(String label) {
        boolean speaks = numbers.isEmpty() && !label.matches("(?i)true|false|[\\[\\d].*");
        return speaks ? label : title + " " + label;
    }
}
