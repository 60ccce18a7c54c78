package io.roadcast.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A number with a unit. The first unit is that of a bare number. Conversion is exact until one last rounding. */
final class Quantity<N extends Number> implements ValueType<N> {

    private static final MathContext FRIENDLY_DIGITS = new MathContext(10);

    private final String description;
    private final List<Unit> units;
    private final Function<BigDecimal, N> narrow;
    private final String representable;
    private final boolean count;

    private Quantity(
            String description, Function<BigDecimal, N> narrow, String representable, boolean count, Unit... units) {
        this.description = description;
        this.units = List.of(units);
        this.narrow = narrow;
        this.representable = representable;
        this.count = count;
    }

    static Quantity<Double> real(String description, Unit... units) {
        return new Quantity<>(description, Quantity::finite, "a smaller number", false, units);
    }

    /** A quantity that is held as a whole number of {@code grain}. */
    static Quantity<Long> whole(String description, String grain, Unit... units) {
        boolean count = units[0].numerator().compareTo(BigDecimal.ONE) == 0;
        String representable = "a whole number" + (grain.isEmpty() ? "" : " of " + grain) + " that fits in 64 bits";
        return new Quantity<>(description, BigDecimal::longValueExact, representable, count, units);
    }

    private static double finite(BigDecimal number) {
        double value = number.doubleValue();
        if (Double.isInfinite(value)) {
            throw new ArithmeticException("overflow");
        }
        // Adding zero turns -0.0 into 0.0, which records tell apart.
        return value + 0.0;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public N parse(String text) {
        Numeral numeral = Numeral.parse(text, description, count);
        try {
            return narrow.apply(unitCalled(numeral.unit(), text).toHeld(numeral.number()));
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(Spelling.mismatch(representable, text), e);
        }
    }

    private Unit unitCalled(String word, String text) {
        for (Unit unit : units) {
            if (word.isEmpty() || unit.isCalled(word)) {
                return unit;
            }
        }
        List<String> symbols =
                units.stream().map(Unit::symbol).filter(s -> !s.isEmpty()).toList();
        String known = symbols.isEmpty() ? "it takes no unit" : "its units are " + String.join(", ", symbols);
        throw new UnknownWordException(Spelling.mismatch(description, text) + "; " + known, word, symbols);
    }

    private record Candidate(Unit unit, BigDecimal number) {
        boolean belowOne() {
            return number.signum() != 0 && number.abs().compareTo(BigDecimal.ONE) < 0;
        }
    }

    @Override
    public String format(N value) {
        BigDecimal held = new BigDecimal(value.toString());
        Stream<Candidate> exact = units.stream()
                .filter(Unit::written)
                .map(unit -> new Candidate(unit, unit.fromHeld(held).round(FRIENDLY_DIGITS)))
                .filter(candidate -> readsBackAs(candidate, value));
        Candidate best = exact.min(Comparator.comparing(Candidate::belowOne)
                        .thenComparingInt(
                                candidate -> Numeral.write(candidate.number()).length()))
                .orElseGet(() -> new Candidate(units.get(0), units.get(0).fromHeld(held)));
        return best.unit().write(best.number());
    }

    private boolean readsBackAs(Candidate candidate, N value) {
        try {
            return narrow.apply(candidate.unit().toHeld(candidate.number())).equals(value);
        } catch (ArithmeticException roundedOutOfRange) {
            return false;
        }
    }
}
