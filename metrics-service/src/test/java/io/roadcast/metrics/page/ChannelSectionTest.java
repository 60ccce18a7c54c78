package io.roadcast.metrics.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.metrics.chart.Series.Datum;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelSectionTest {

    /** Each end of a score interval is a probability from which the share seen lies 1.96 standard errors away. */
    @ParameterizedTest
    @CsvSource({"81, 263", "1, 29", "999999, 1000000"})
    void theIntervalOfADeliveryRatioIsWilsons(long received, long expected) {
        Datum datum = ChannelSection.wilson(25, received, expected);

        DoubleUnaryOperator errorsAway =
                percent -> (datum.y() - percent) / Math.sqrt(percent * (100 - percent) / expected);
        assertThat(datum.y()).isCloseTo(100.0 * received / expected, within(1e-9));
        assertThat(errorsAway.applyAsDouble(datum.low())).isCloseTo(1.96, within(1e-3));
        assertThat(errorsAway.applyAsDouble(datum.high())).isCloseTo(-1.96, within(1e-3));
    }
}
