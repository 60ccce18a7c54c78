package io.roadcast.metrics.page;

import io.roadcast.core.message.Distributions;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.chart.Scale;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How a number of {@code summary.json} is shown to people.
 *
 * @param name its dotted key
 * @param unit empty for a count or a plain ratio
 * @param factor from the key's unit to that one
 */
public record Metric(String name, String title, String unit, double factor) {

    private static final Map<String, Metric> KNOWN = Stream.of(
                    new Metric("simulatedSeconds", "Simulated time", "s", 1),
                    plain("vehicles", "Vehicles"),
                    plain("vehicleUpdates", "Vehicle updates"),
                    plain("hazards", "Hazards"),
                    plain("framesSent", "Frames sent"),
                    plain("warningFramesSent", "Warnings sent"),
                    plain("otherFramesSent", "Other frames sent"),
                    new Metric("bytesSent", "Data sent", "KB", 1e-3),
                    plain("framesReceived", "Frames received"),
                    plain("notified", "Drivers warned in time"),
                    share("notifiedShare", "Warned in time"),
                    share("alarmsMissedShare", "Alarms with an incident"),
                    plain("incidents", "Incidents"),
                    share("incidentProbability", "Incident probability"),
                    plain("missed", "Preventable incidents"),
                    plain("unpreventable", "Unpreventable incidents"),
                    plain("warningsReceived", "Warnings received"),
                    plain("warnedPairs", "Pairs of a hazard and a warned vehicle"),
                    plain("warningsPerHazard", "Warnings received per hazard"),
                    plain("channel.framesOnAir", "Frames on the air"),
                    new Metric("channel.bytesOnAir", "Data on the air", "KB", 1e-3),
                    plain("channel.droppedQueueFull", "Frames dropped at a full queue"),
                    plain("channel.droppedExpired", "Frames that expired in the queue"),
                    share("channel.busyRatio", "Channel busy"),
                    plain("channel.inRange", "Possible receptions in range"),
                    plain("channel.received", "Receptions in range"),
                    plain("channel.lost.tooWeak", "Lost as too weak"),
                    plain("channel.lost.whileSending", "Lost while sending"),
                    plain("channel.lost.whileReceiving", "Lost while receiving"),
                    plain("channel.lost.interference", "Lost to interference"),
                    plain("channel.lost.noise", "Lost to noise"),
                    plain("channel.lost.chance", "Lost by chance"))
            .collect(Collectors.toUnmodifiableMap(Metric::name, metric -> metric));

    private static final Map<String, String> OF_ACCIDENTS = Map.of(
            "alarms", "Alarms",
            "missedShare", "Alarms with an incident",
            "lastWarningMeanUs", "Mean time to the last warning",
            "lastWarningMaxUs", "Longest time to the last warning",
            "completeMeanUs", "Mean time to warn all");

    private static final Map<String, String> DISTRIBUTIONS = Map.of(
            Distributions.FIRST_WARNING_DELAY, "Delay of the first warning",
            Distributions.FIRST_WARNING_HOPS, "Hops of the first warning",
            Distributions.DUPLICATE_WARNING_DELAY, "Delay of later warnings",
            Distributions.DUPLICATE_WARNING_HOPS, "Hops of later warnings");

    private static final Map<String, String> STATISTICS = Map.of(
            "mean", "mean", "p50", "median", "p90", "90th percentile", "p99", "99th percentile", "max", "maximum");

    /** Any name has a title: one that is not known here is spelt out from its words and its ending. */
    public static Metric of(String name) {
        Metric known = KNOWN.get(name);
        if (known != null) {
            return known;
        }
        int first = name.indexOf('.');
        int last = name.lastIndexOf('.');
        String middle = first < last ? name.substring(first + 1, last) : "";
        String end = name.substring(last + 1);
        if (name.startsWith("accidents.") && OF_ACCIDENTS.containsKey(end)) {
            // The name that a lone accident gets by default says nothing.
            return byEnding(name, OF_ACCIDENTS.get(end) + (middle.equals("accident") ? "" : ": " + middle));
        }
        if (name.startsWith("distributions.") && first < last) {
            Metric values = ofDistribution(middle);
            return end.equals("count")
                    ? plain(name, values.title + ", count")
                    : new Metric(
                            name, values.title + ", " + STATISTICS.getOrDefault(end, end), values.unit, values.factor);
        }
        if (name.startsWith("shares.") && first < last) {
            return share(name, "Share of " + middle + " at " + end);
        }
        return byEnding(name, words(name.replaceFirst("(Us|M)$", "")));
    }

    /** The values of one of the distributions. */
    public static Metric ofDistribution(String name) {
        String stem = name.replaceFirst("^protocol\\.", "").replaceFirst("(?<=[a-z])(Us|M)$", "");
        return byEnding(name, DISTRIBUTIONS.getOrDefault(name, words(stem)));
    }

    public static Metric share(String name, String title) {
        return new Metric(name, title, "%", 100);
    }

    /** Such as {@code Path loss exponent} for {@code pathLossExponent}. */
    public static String words(String key) {
        return StringUtils.capitalize(Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])|\\.(?=[a-z])")
                .matcher(key)
                .replaceAll(found -> " " + found.group().replace(".", "").toLowerCase(Locale.ROOT)));
    }

    private static Metric plain(String name, String title) {
        return new Metric(name, title, "", 1);
    }

    private static Metric byEnding(String name, String title) {
        if (name.endsWith("Us")) {
            return new Metric(name, title, "ms", 1e-3);
        }
        return name.endsWith("Share")
                ? share(name, title)
                : new Metric(name, title, name.matches(".*[a-z]M") ? "m" : "", 1);
    }

    /** In a larger unit if the largest value calls for it. */
    public Metric suiting(double largest) {
        if (largest * factor < 10_000) {
            return this;
        }
        return switch (unit) {
            case "ms" -> new Metric(name, title, "s", factor / 1000);
            case "KB" -> new Metric(name, title, "MB", factor / 1000);
            default -> this;
        };
    }

    public String titleWithUnit() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** No metric is negative, and no share above all. */
    public Scale scale() {
        double most = unit.equals("%") ? 100 : Double.POSITIVE_INFINITY;
        return Scale.of(titleWithUnit()).within(0, most);
    }

    String show(double value) {
        return unit.equals("%") ? Numbers.percent(value) : (Numbers.brief(value * factor) + " " + unit).strip();
    }
}
