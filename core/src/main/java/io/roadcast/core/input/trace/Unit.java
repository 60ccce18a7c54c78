package io.roadcast.core.input.trace;

import java.math.BigDecimal;
import java.util.List;

/** The units that a header or a cell may name. */
enum Unit {
    /** None is named: seconds or epoch time, metres, metres a second or degrees. */
    UNSTATED("", "1", 1, "utc gmt iso iso8601 epoch unix wgs84"),
    SECOND("s", "1", 1, "s sec secs second seconds"),
    MILLISECOND("ms", "1e-3", 1, "ms msec millis millisecond milliseconds"),
    MICROSECOND("us", "1e-6", 1, "us usec micros microsecond microseconds"),
    NANOSECOND("ns", "1e-9", 1, "ns nsec nanos nanosecond nanoseconds"),
    MINUTE("min", "60", 1, "min mins minute minutes"),
    HOUR("h", "3600", 1, "h hr hour hours"),
    METRE("m", "1", 1, "m metre metres meter meters"),
    KILOMETRE("km", "1000", 1, "km kilometres kilometers"),
    CENTIMETRE("cm", "1", 100, "cm"),
    FOOT("ft", "0.3048", 1, "ft foot feet"),
    MILE("mi", "1609.344", 1, "mi mile miles"),
    METRE_A_SECOND("m/s", "1", 1, "ms mps ms1 msec"),
    KILOMETRE_AN_HOUR("km/h", "1", 3.6, "kmh kph kmph kmhr kmh1"),
    MILE_AN_HOUR("mph", "0.44704", 1, "mph mih"),
    FOOT_A_SECOND("ft/s", "0.3048", 1, "fts fps"),
    KNOT("kn", "1852", 3600, "kn kt kts knot knots"),
    DEGREE("deg", "1", 1, "deg degs degree degrees"),
    RADIAN("rad", "180", Math.PI, "rad radian radians");

    private final String symbol;
    private final BigDecimal exactFactor;
    private final double factor;
    private final double divisor;
    private final String keys;

    Unit(String symbol, String factor, double divisor, String keys) {
        this.symbol = symbol;
        this.exactFactor = new BigDecimal(factor);
        this.factor = exactFactor.doubleValue();
        this.divisor = divisor;
        this.keys = keys;
    }

    String symbol() {
        return symbol;
    }

    boolean isSpelt(String key) {
        return List.of(keys.split(" ")).contains(key);
    }

    /** In metres, metres a second or degrees. */
    double toBase(double value) {
        return value * factor / divisor;
    }

    BigDecimal toSeconds(BigDecimal value) {
        return value.multiply(exactFactor);
    }
}
