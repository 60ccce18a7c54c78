package io.roadcast.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

class DoubleColumnsTest {

    private static final double[] AWKWARD = {0.0, -0.0, Double.NaN, Double.MAX_VALUE, Double.NEGATIVE_INFINITY, 1e-9};

    @Test
    void everyTableComesBackBitForBit() {
        Random random = new Random(1);
        List<DoubleSupplier> kinds = List.of(
                () -> 7.25,
                () -> random.nextInt() / 1000.0,
                random::nextGaussian,
                () -> AWKWARD[random.nextInt(AWKWARD.length)],
                () -> AWKWARD[random.nextInt(2)]);
        for (int trial = 0; trial < 2000; trial++) {
            List<DoubleSupplier> columns = List.of(kinds.get(random.nextInt(5)), kinds.get(random.nextInt(5)));
            double[] cells = new double[2 * random.nextInt(6)];
            Arrays.setAll(cells, at -> columns.get(at % 2).getAsDouble());

            double[] copy = WireReader.parse(bytesOf(cells), in -> {
                double[] read = new double[cells.length];
                new DoubleColumns(read, 2).read(0, DoubleColumns.PREVIOUS_ROW, in);
                new DoubleColumns(read, 2).read(1, 0, in);
                return read;
            });

            assertThat(Arrays.equals(copy, cells)).as(Arrays.toString(cells)).isTrue();
        }
    }

    @Test
    void aStepOfAFewMetresTakesTwoBytes() {
        double[] cells = new double[2000];
        Arrays.setAll(cells, at -> at % 2 == 0 ? 5000 : 5001 + at % 3);

        assertThat(bytesOf(cells).length).isLessThan(2020);
    }

    private static byte[] bytesOf(double[] cells) {
        return WireWriter.bytesOf(out -> {
            new DoubleColumns(cells, 2).write(0, DoubleColumns.PREVIOUS_ROW, out);
            new DoubleColumns(cells, 2).write(1, 0, out);
        });
    }
}
