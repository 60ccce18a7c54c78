package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.UnknownWordException;
import io.roadcast.api.ValueType;
import java.util.List;
import java.util.OptionalInt;

/** A count of zones, or {@code auto} for none. */
final class ZoneCountType implements ValueType<OptionalInt> {

    private static final String AUTO = "auto";
    private static final Parameter<Long> COUNT =
            Parameter.integer("zones", "").between("1", Integer.toString(Scenario.MAX_ZONES));

    @Override
    public String description() {
        return "auto, or a count from 1 to " + Scenario.MAX_ZONES;
    }

    @Override
    public OptionalInt parse(String text) {
        if (text.replaceAll("[\\s\\p{Z}]", "").equalsIgnoreCase(AUTO)) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(COUNT.parse(text).intValue());
        } catch (IllegalArgumentException e) {
            throw new UnknownWordException(
                    "expected " + description() + ", found \"" + text + '"', text, List.of(AUTO));
        }
    }

    @Override
    public String format(OptionalInt zones) {
        return zones.isPresent() ? Integer.toString(zones.getAsInt()) : AUTO;
    }
}
