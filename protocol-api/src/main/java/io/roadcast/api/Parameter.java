package io.roadcast.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A key of a scenario, with its help, default and checks. Parsing, help, the manual's tables and the resolved scenario
 * all come from this one declaration. It is immutable: each fluent method returns a new parameter.
 *
 * <pre>{@code
 * static final Parameter<Long> PERIOD =
 *         Parameter.duration("period", "Time between warnings.").byDefault("2.52 s").between("1 ms", "1 h");
 * }</pre>
 */
public final class Parameter<T> {

    /** The ends of a range, written as in a scenario. Both are allowed. */
    public record Bounds(String least, String most) {}

    private record Check<T>(
            Predicate<? super T> test,
            String expected,
            @Nullable Bounds bounds) {
        Check(Predicate<? super T> test, String expected) {
            this(test, expected, null);
        }
    }

    private record Default<T>(String text, Function<Settings, T> rule, boolean derived) {}

    private final String name;
    private final String help;
    private final ValueType<T> type;
    private final @Nullable Default<T> fallback;
    private final @Nullable Check<T> range;
    private final List<Check<T>> checks;

    private Parameter(
            String name,
            String help,
            ValueType<T> type,
            @Nullable Default<T> fallback,
            @Nullable Check<T> range,
            List<Check<T>> checks) {
        this.name = name;
        this.help = help;
        this.type = type;
        this.fallback = fallback;
        this.range = range;
        this.checks = List.copyOf(checks);
    }

    /** A parameter of any type. */
    public static <T> Parameter<T> of(String name, ValueType<T> type, String help) {
        return new Parameter<>(name, help, type, null, null, List.of());
    }

    /** A time in whole microseconds, not negative. */
    public static Parameter<Long> duration(String name, String help) {
        return notNegative(name, Quantities.DURATION, help);
    }

    /** A length in metres, not negative. */
    public static Parameter<Double> length(String name, String help) {
        return notNegative(name, Quantities.LENGTH, help);
    }

    /** A speed in metres a second, not negative. */
    public static Parameter<Double> speed(String name, String help) {
        return notNegative(name, Quantities.SPEED, help);
    }

    /** A size in bytes, not negative. */
    public static Parameter<Long> size(String name, String help) {
        return notNegative(name, Quantities.SIZE, help);
    }

    /** A power in dBm. */
    public static Parameter<Double> power(String name, String help) {
        return of(name, Quantities.POWER, help);
    }

    /** A ratio in dB. */
    public static Parameter<Double> decibels(String name, String help) {
        return of(name, Quantities.DECIBELS, help);
    }

    /** A rate in bits a second, not negative. */
    public static Parameter<Double> bitRate(String name, String help) {
        return notNegative(name, Quantities.BIT_RATE, help);
    }

    /** A share from 0 to 1, written {@code 30%} or {@code 0.3}. */
    public static Parameter<Double> share(String name, String help) {
        return of(name, PlainTypes.SHARE, help);
    }

    /** A finite number with no unit. */
    public static Parameter<Double> number(String name, String help) {
        return of(name, Quantities.NUMBER, help);
    }

    /** A whole number with no unit. */
    public static Parameter<Long> integer(String name, String help) {
        return of(name, Quantities.INTEGER, help);
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, String help) {
        return of(name, PlainTypes.FLAG, help);
    }

    /** Text that is not blank, kept as typed. */
    public static Parameter<String> text(String name, String help) {
        return of(name, PlainTypes.TEXT, help);
    }

    /** One of an enum's constants, written as its {@code toString()} in lower case. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> choices, String help) {
        return of(name, PlainTypes.choice(List.of(choices.getEnumConstants())), help);
    }

    /** One of some words, in lower case. */
    public static Parameter<String> choice(String name, List<String> words, String help) {
        return of(name, PlainTypes.choice(words), help);
    }

    private static <N extends Number> Parameter<N> notNegative(String name, ValueType<N> type, String help) {
        Check<N> range = new Check<>(value -> value.doubleValue() >= 0, "0 or more");
        return new Parameter<>(name, help, type, null, range, List.of());
    }

    /** Sets the default, written as in a scenario. */
    public Parameter<T> byDefault(String text) {
        T value = type.parse(text);
        return new Parameter<>(name, help, type, new Default<>(text, settings -> value, false), range, checks);
    }

    /** Sets a default that follows from parameters declared before this one. The description is for people. */
    public Parameter<T> byDefault(String description, Function<Settings, T> rule) {
        return new Parameter<>(name, help, type, new Default<>(description, rule, true), range, checks);
    }

    /** Sets the range of a number or quantity, in place of any it had. Both ends are allowed. */
    public Parameter<T> between(String least, String most) {
        BigDecimal low = magnitude(type.parse(least));
        BigDecimal high = magnitude(type.parse(most));
        Predicate<T> inside = value ->
                magnitude(value).compareTo(low) >= 0 && magnitude(value).compareTo(high) <= 0;
        Check<T> within = new Check<>(inside, least + " to " + most, new Bounds(least, most));
        return new Parameter<>(name, help, type, fallback, within, checks);
    }

    /** Adds a check. {@code expected} follows the word "expected" in the message, as in "an even number". */
    public Parameter<T> check(Predicate<? super T> test, String expected) {
        List<Check<T>> all = new ArrayList<>(checks);
        all.add(new Check<>(test, expected));
        return new Parameter<>(name, help, type, fallback, range, all);
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public ValueType<T> type() {
        return type;
    }

    /** The default as people read it; empty if there is none. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(fallback).map(Default::text);
    }

    /** Whether the default follows from other parameters, so that its text is a description and not a value. */
    public boolean hasDerivedDefault() {
        return fallback != null && fallback.derived();
    }

    /** What {@link #between} has set. */
    public Optional<Bounds> bounds() {
        return Optional.ofNullable(range).map(Check::bounds);
    }

    /** What the range and each check expect, as people read it. */
    public List<String> limits() {
        return allChecks().stream().map(Check::expected).toList();
    }

    /**
     * Reads and checks a value.
     *
     * @throws IllegalArgumentException with a message that says what was expected
     */
    public T parse(String text) {
        return checked(type.parse(text), '"' + text + '"');
    }

    Optional<T> defaultGiven(Settings earlier) {
        if (fallback == null) {
            return Optional.empty();
        }
        T value = fallback.rule().apply(earlier);
        return Optional.of(checked(value, type.format(value) + " (its default, " + fallback.text() + ")"));
    }

    private T checked(T value, String found) {
        for (Check<T> check : allChecks()) {
            if (!check.test().test(value)) {
                throw new IllegalArgumentException("expected " + check.expected() + ", found " + found);
            }
        }
        return value;
    }

    private List<Check<T>> allChecks() {
        List<Check<T>> all = new ArrayList<>(checks);
        if (range != null) {
            all.add(0, range);
        }
        return all;
    }

    private BigDecimal magnitude(T value) {
        if (value instanceof Number) {
            return new BigDecimal(value.toString());
        }
        throw new IllegalStateException(name + " is not a number, so it has no range");
    }

    @Override
    public String toString() {
        return name;
    }
}
