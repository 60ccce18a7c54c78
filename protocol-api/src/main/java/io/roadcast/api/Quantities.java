package io.roadcast.api;

/** Every kind of quantity and its units. A new kind is one more constant, and a factory in {@link Parameter}. */
final class Quantities {

    static final ValueType<Long> DURATION = Quantity.whole(
            "a time such as 2.5 s",
            "microseconds",
            Unit.of("s", "1e6", "sec", "secs", "second", "seconds"),
            Unit.of("ms", "1e3", "msec", "millisecond", "milliseconds"),
            Unit.of("µs", "1", "usec", "microsecond", "microseconds"),
            Unit.of("min", "60e6", "mins", "minute", "minutes").readOnly(),
            Unit.of("h", "3600e6", "hr", "hour", "hours").readOnly());

    static final ValueType<Double> LENGTH = Quantity.real(
            "a length such as 70 m",
            Unit.of("m", "1", "metre", "metres", "meter", "meters"),
            Unit.of("km", "1000", "kilometre", "kilometres", "kilometer", "kilometers"),
            Unit.of("cm", "0.01").readOnly(),
            Unit.of("ft", "0.3048", "foot", "feet").readOnly(),
            Unit.of("mi", "1609.344", "mile", "miles").readOnly());

    static final ValueType<Double> SPEED = Quantity.real(
            "a speed such as 80 km/h",
            Unit.of("m/s", "1", "mps", "m/sec").readOnly(),
            Unit.of("km/h", "1000", "kmh", "kph", "kmph", "km/hr").per(3600),
            Unit.of("mph", "0.44704", "mi/h").readOnly());

    static final ValueType<Long> SIZE = Quantity.whole(
            "a size such as 300 B",
            "bytes",
            Unit.of("B", "1", "byte", "bytes"),
            Unit.of("KB", "1e3"),
            Unit.of("MB", "1e6"),
            Unit.of("KiB", "1024").readOnly(),
            Unit.of("MiB", "1048576").readOnly());

    static final ValueType<Double> POWER = Quantity.real("a power such as 20 dBm", Unit.of("dBm", "1"));

    static final ValueType<Double> DECIBELS = Quantity.real("a ratio such as 9 dB", Unit.of("dB", "1"));

    static final ValueType<Double> BIT_RATE = Quantity.real(
            "a rate such as 6 Mbit/s",
            Unit.of("bit/s", "1", "bps").readOnly(),
            Unit.of("kbit/s", "1e3", "kbps").readOnly(),
            Unit.of("Mbit/s", "1e6", "mbps", "mb/s"));

    static final ValueType<Double> FRACTION =
            Quantity.real("a share such as 30% or 0.3", Unit.of("", "1").readOnly(), Unit.of("%", "0.01", "percent"));

    static final ValueType<Double> NUMBER = Quantity.real("a number", Unit.of("", "1"));

    static final ValueType<Long> INTEGER = Quantity.whole("a whole number", "", Unit.of("", "1"));

    private Quantities() {}
}
