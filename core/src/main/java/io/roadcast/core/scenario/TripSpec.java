package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Point;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;

/** One of {@code traffic.trips}: vehicles that take the quickest route from one place to another. */
public record TripSpec(
        String name,
        Optional<Point> from,
        Optional<Point> to,
        long startUs,
        int count,
        long everyUs,
        Optional<String> type) {

    public static final Parameter<String> NAME = Parameter.text(
            "name", "Its vehicles are called NAME.0, NAME.1 and so on. Without it, trip1, trip2 and so on.");
    public static final Parameter<Point> FROM = Parameter.of(
            "from", Placement.At.TYPE, "They set out in the lane nearest to here. Without it, each on a random road.");
    public static final Parameter<Point> TO = Parameter.of(
            "to", Placement.At.TYPE, "They leave in the lane nearest to here. Without it, each on a random road.");
    public static final Parameter<Long> START = Parameter.duration("start", "When the first sets out.")
            .byDefault("0 s")
            .between("0 s", "1000 h");
    public static final Parameter<Long> COUNT =
            Parameter.integer("count", "How many set out.").byDefault("1").between("0", "1000000");
    public static final Parameter<Long> EVERY = Parameter.duration("every", "The time from one to the next.")
            .byDefault("5 s")
            .between("0 s", "1000 h");
    public static final Parameter<String> TYPE =
            Parameter.text("type", "The name of their type. Without it, each is drawn by the types' shares.");
    public static final List<Parameter<?>> PARAMETERS = List.of(NAME, FROM, TO, START, COUNT, EVERY, TYPE);

    public static TripSpec of(String defaultName, Settings settings) {
        return new TripSpec(
                settings.find(NAME).orElse(defaultName),
                settings.find(FROM),
                settings.find(TO),
                settings.get(START),
                settings.get(COUNT).intValue(),
                settings.get(EVERY),
                settings.find(TYPE));
    }
}
