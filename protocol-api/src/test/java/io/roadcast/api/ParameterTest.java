package io.roadcast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {

    private static final Parameter<Long> TIME = Parameter.duration("time", "");
    private static final Parameter<Double> LENGTH = Parameter.length("length", "");
    private static final Parameter<Double> SPEED = Parameter.speed("speed", "");
    private static final Parameter<Double> SHARE = Parameter.share("share", "");
    private static final Parameter<Double> NUMBER = Parameter.number("number", "");
    private static final Parameter<Long> INTEGER = Parameter.integer("integer", "");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.52 s|2520000",
                "2,52 s|2520000",
                "0,125 s|125000",
                "2.52|2520000",
                "2.52\u00a0S|2520000",
                "1.001 s|1001000",
                "100ms|100000",
                "10 \u00b5s|10",
                "10 \u03bcs|10",
                "10 us|10",
                "1e-3|1000",
                "010 s|10000000",
                "2 Minutes|120000000",
                "3 600 s|3600000000"
            })
    void timesAreExactHoweverTheyAreTyped(String text, long microseconds) {
        assertThat(TIME.parse(text)).isEqualTo(microseconds);
    }

    @Test
    void unitsConvertToMetresSecondsAndBytes() {
        assertThat(SPEED.parse("72km/h")).isEqualTo(20);
        assertThat(SPEED.parse(" 72 KM / H ")).isEqualTo(20);
        assertThat(SPEED.parse("50 mph")).isEqualTo(22.352);
        assertThat(LENGTH.parse("1.1 km")).isEqualTo(1100);
        assertThat(Parameter.size("size", "").parse("1 KB")).isEqualTo(1000);
        assertThat(Parameter.size("size", "").parse("1 KiB")).isEqualTo(1024);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", ".inf", "Infinity", "1e999", "70 s", "", "1:30", "0x10", "10\u00b2", "1 2", "7 m 5", "-1"
            })
    void whatIsNotALengthIsRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LENGTH.parse(text))
                .withMessageStartingWith("expected ")
                .withMessageContaining('"' + text + '"');
    }

    @Test
    void aSeparatorThatMayMarkThousandsIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LENGTH.parse("1,000 m"))
                .withMessage("\"1,000 m\" is ambiguous: write thousands with no separator, and decimals with a point");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> INTEGER.parse("10.000"))
                .withMessageContaining("ambiguous");
    }

    @Test
    void wholeNumbersAreNeverRounded() {
        assertThat(INTEGER.parse("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
        assertThat(INTEGER.parse("1e4")).isEqualTo(10_000);
        assertThatIllegalArgumentException().isThrownBy(() -> INTEGER.parse("2.5"));
        assertThatIllegalArgumentException().isThrownBy(() -> INTEGER.parse("9223372036854775808"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TIME.parse("0.5 us"))
                .withMessageContaining("a whole number of microseconds");
    }

    @Test
    void aShareIsAPercentageOrAFraction() {
        assertThat(SHARE.parse("30 %")).isEqualTo(0.3);
        assertThat(SHARE.parse("0.3")).isEqualTo(0.3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SHARE.parse("30"))
                .withMessage("expected 0% to 100%, or 0 to 1, found \"30\". Did you mean 30%?");
    }

    @Test
    void aChoiceIsReadInAnyCaseAndWrittenInLowerCase() {
        Parameter<HazardKind> kind = Parameter.choice("kind", HazardKind.class, "");
        assertThat(kind.parse(" Slow")).isEqualTo(HazardKind.SLOW);
        assertThat(kind.type().format(HazardKind.SLOW)).isEqualTo("slow");
    }

    @Test
    void aRangeIncludesBothEnds() {
        Parameter<Long> period = TIME.between("1 ms", "1 h");
        assertThat(period.parse("1 ms")).isEqualTo(1000);
        assertThat(period.parse("60 min")).isEqualTo(3_600_000_000L);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> period.parse("999 us"))
                .withMessage("expected 1 ms to 1 h, found \"999 us\"");
    }

    @Test
    void aCheckSaysWhatItExpectsAndLeavesTheOriginalAlone() {
        Parameter<Long> even = INTEGER.check(n -> n % 2 == 0, "an even number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> even.parse("3"))
                .withMessage("expected an even number, found \"3\"");
        assertThat(INTEGER.parse("3")).isEqualTo(3);
    }

    @Test
    void valuesAreWrittenInFriendlyUnitsWhereThoseAreExact() {
        assertThat(SPEED.type().format(SPEED.parse("80 km/h"))).isEqualTo("80 km/h");
        assertThat(SPEED.type().format(Math.PI)).isEqualTo("3.141592653589793 m/s");
        assertThat(TIME.type().format(100_000L)).isEqualTo("100 ms");
        assertThat(TIME.type().format(2_520_000L)).isEqualTo("2.52 s");
        assertThat(LENGTH.type().format(8000.0)).isEqualTo("8 km");
        assertThat(SHARE.type().format(0.07)).isEqualTo("7%");
    }

    @Test
    void anyValueReadsBackBitForBit() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            double real = Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE)));
            long whole = random.nextLong(Long.MAX_VALUE) >> random.nextInt(63);
            assertReadsBack(SPEED, real);
            assertReadsBack(NUMBER, -real);
            assertReadsBack(LENGTH, random.nextInt(1_000_000) / 1000.0);
            assertReadsBack(SHARE, random.nextDouble());
            assertReadsBack(TIME, whole);
            assertReadsBack(Parameter.size("size", ""), whole);
        }
    }

    private static <T> void assertReadsBack(Parameter<T> parameter, T value) {
        assertThat(parameter.parse(parameter.type().format(value))).isEqualTo(value);
    }
}
