package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalsTest {

    private final Random random = new Random(1);

    @Test
    void edgeCasesParseAsInJava() {
        assertAsInJava(Stream.of("-0.0", ".5", "5.", "+1", "1.5e3", "9007199254740993", "4503599627370497.5"));
    }

    @Test
    void numbersOfAnyLengthParseAsInJava() {
        assertAsInJava(Stream.generate(() -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(20)))
                .map(digits -> digits.movePointLeft(random.nextInt(26)).toPlainString())
                .limit(100_000));
    }

    @Test
    void numbersNearTheMiddleOfTwoDoublesParseAsInJava() {
        assertAsInJava(random.doubles(100_000, 0, 10_000)
                .mapToObj(value -> new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2)))
                .map(middle -> middle.round(new MathContext(18)).toPlainString()));
    }

    private static void assertAsInJava(Stream<String> numbers) {
        assertThat(numbers.filter(number -> Double.compare(Decimals.parse(number), Double.parseDouble(number)) != 0))
                .isEmpty();
    }
}
