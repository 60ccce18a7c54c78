package io.roadcast.core.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Motions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionGridTest {

    @ParameterizedTest
    @CsvSource({"0, 100, 100", "1, 100, 100", "50, 0, 0", "400, 5000, 0", "400, 2000, 2000", "50, 1e8, 1e8"})
    void aQueryFindsOnceWhateverAFullScanFinds(int count, double widthM, double heightM) {
        Random random = new Random(count);
        Motions motions = scatter(count, widthM, heightM, random);
        MotionGrid grid = new MotionGrid(motions, 70);

        for (int query = 0; query < 200; query++) {
            Point near = count == 0
                    ? new Point(0, 0)
                    : motions.poseAt(random.nextInt(count), 0).position();
            Point centre = new Point(near.xM() + random.nextGaussian() * 100, near.yM() + random.nextGaussian() * 100);
            double radiusM = random.nextDouble() * 300;
            long timeUs = random.nextInt(101);
            List<Integer> found = new ArrayList<>();

            grid.forEachCandidate(centre.xM(), centre.yM(), radiusM, found::add);

            List<Integer> scanned = IntStream.range(0, count)
                    .filter(row -> motions.poseAt(row, timeUs).position().distanceTo(centre) <= radiusM)
                    .boxed()
                    .toList();
            assertThat(found.containsAll(scanned))
                    .as("%s holds %s", found, scanned)
                    .isTrue();
            assertThat(new TreeSet<>(found)).hasSameSizeAs(found);
        }
    }

    @Test
    void aQueryVisitsWhatIsNearHoweverLargeTheCity() {
        List<Integer> found = new ArrayList<>();

        new MotionGrid(scatter(40_000, 10_000, 10_000, new Random(1)), 70).forEachCandidate(0, 0, 70, found::add);

        assertThat(found).hasSizeBetween(1, 100);
    }

    private static Motions scatter(int count, double widthM, double heightM, Random random) {
        Motions.Builder motions = new Motions.Builder(count);
        Leg leg = new Leg();
        leg.untilUs = 100;
        for (int id = 0; id < count; id++) {
            leg.startXM = (random.nextDouble() - 0.5) * widthM;
            leg.startYM = (random.nextDouble() - 0.5) * heightM;
            leg.endXM = leg.startXM + random.nextDouble(-30, 30);
            leg.endYM = leg.startYM + random.nextDouble(-30, 30);
            motions.add(id, leg);
        }
        return motions.build();
    }
}
