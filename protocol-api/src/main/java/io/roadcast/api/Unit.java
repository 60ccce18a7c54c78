package io.roadcast.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A unit, as an exact fraction of the unit that values are held in.
 *
 * @param written whether values are also written in it, or only read
 */
record Unit(String symbol, List<String> aliases, BigDecimal numerator, BigDecimal denominator, boolean written) {

    static Unit of(String symbol, String factor, String... aliases) {
        return new Unit(symbol, List.of(aliases), new BigDecimal(factor), BigDecimal.ONE, true);
    }

    Unit per(int divisor) {
        return new Unit(symbol, aliases, numerator, BigDecimal.valueOf(divisor), written);
    }

    Unit readOnly() {
        return new Unit(symbol, aliases, numerator, denominator, false);
    }

    boolean isCalled(String word) {
        String folded = Spelling.fold(word);
        return Spelling.fold(symbol).equals(folded) || aliases.contains(folded);
    }

    BigDecimal toHeld(BigDecimal number) {
        BigDecimal product = number.multiply(numerator);
        return denominator.compareTo(BigDecimal.ONE) == 0
                ? product
                : product.divide(denominator, MathContext.DECIMAL128);
    }

    BigDecimal fromHeld(BigDecimal held) {
        return held.multiply(denominator).divide(numerator, MathContext.DECIMAL128);
    }

    String write(BigDecimal number) {
        return Numeral.write(number) + (symbol.isEmpty() || symbol.equals("%") ? "" : " ") + symbol;
    }
}
