package io.roadcast.core.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramTest {

    @ParameterizedTest
    @CsvSource({"1, 20", "7, 8", "1000, 8", "1000, 10", "999, 45"})
    void percentilesAreThoseOfSortingToWithinTheBucketAfterAddingAndCopying(int count, int bits) {
        Random random = new Random(count);
        long[] values = new long[count];
        Arrays.setAll(values, i -> (long) Math.pow(2, random.nextDouble() * bits) - 1);
        Histogram[] parts = {new Histogram(), new Histogram()};
        for (long value : values) {
            parts[random.nextInt(2)].add(value, 3);
        }
        parts[0].add(parts[1]);

        Histogram histogram = WireReader.parse(WireWriter.bytesOf(parts[0]::write), Histogram::read);

        Arrays.sort(values);
        for (int percent = 1; percent <= 100; percent++) {
            long exact = values[(int) Math.ceil(count * percent / 100.0) - 1];
            assertThat(histogram.percentile(percent)).isBetween(exact, exact < 256 ? exact : exact + exact / 128);
        }
        assertThat(histogram.count()).isEqualTo(3L * count);
        assertThat(histogram.max()).isEqualTo(values[count - 1]).isEqualTo(histogram.percentile(100));
        assertThat(histogram.mean()).isCloseTo(Arrays.stream(values).average().orElseThrow(), withinPercentage(1e-9));
        assertThat(histogram.buckets())
                .allSatisfy(bucket -> assertThat(bucket.count())
                        .isEqualTo(3
                                * Arrays.stream(values)
                                        .filter(value -> value >= bucket.from() && value <= bucket.to())
                                        .count()));
    }
}
