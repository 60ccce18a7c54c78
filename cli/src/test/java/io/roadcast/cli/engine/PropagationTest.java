package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.cli.engine.Air.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How far a frame carries. */
class PropagationTest {
    private static final double METRES_PER_DEGREE = 111_320;

    /** On the equator, with a house 5 m deep that starts 10 m east of 10° E. */
    private static final String STREET = """
            <osm version="0.6">
              <node id="1" lat="-0.001" lon="9.997"/>
              <node id="2" lat="-0.001" lon="10.003"/>
              <node id="3" lat="-0.0001" lon="10.0000898"/>
              <node id="4" lat="-0.0001" lon="10.0001347"/>
              <node id="5" lat="0.0001" lon="10.0001347"/>
              <node id="6" lat="0.0001" lon="10.0000898"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
              <way id="2">
                <nd ref="3"/><nd ref="4"/><nd ref="5"/><nd ref="6"/><nd ref="3"/><tag k="building" v="house"/>
              </way>
            </osm>
            """;

    /** With B = power + 85 dB, the range is 10^((B − 47.865) / 10n), and for two-ray at most h × 10^(B / 40). */
    @ParameterizedTest
    @CsvSource({
        "log-distance, 20, pathLossExponent=2.3, 304.9",
        "log-distance, 20, pathLossExponent=3, 80.26",
        "free-space, 20, loss=0, 719.0",
        "two-ray, 10, antennaHeight=1.5, 227.4",
        "two-ray, 20, antennaHeight=1.5, 632.5",
        "two-ray, 20, antennaHeight=1, 421.7"
    })
    void aFrameCarriesToWhereItsLawMeetsTheSensitivity(String law, int powerDbm, String more, double rangeM) {
        Played played = new Air()
                .set("radio.pathLoss=" + law, "radio.txPower=" + powerDbm, "radio." + more)
                .cars(0, rangeM - 0.1, rangeM + 0.1)
                .send(1, 0)
                .play();

        assertThat(played.hearersOf(1)).containsExactly(2L);
    }

    /** The chance is e^−x × Σ x^k / k! over k below m, where x is m times the sensitivity over the mean power. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void deliveryUnderNakagamiFadingFollowsItsClosedForm(int m) {
        double[] xsM = {0, 100, 200, 300, 400, 500};
        Played played = new Air()
                .set("radio.range=300", "radio.nakagami=" + m)
                .cars(xsM)
                .send(1, 0)
                .play(3000);

        for (int i = 1; i < xsM.length; i++) {
            double x = m * Math.pow(xsM[i] / 300, 2.3);
            double chance = Math.exp(-x) * (m == 1 ? 1 : 1 + x + x * x / 2);
            assertThat(played.by(i + 1).size() / 3000.0)
                    .as("at %s m", xsM[i])
                    .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / 3000)));
        }
    }

    /** Behind the house, the range is 304.9 m × 10^(−loss / 23). */
    @ParameterizedTest
    @CsvSource({"true, 9, 0.4, 41.2", "true, 3, 0, 167.2", "true, 0, 2, 112.0", "false, 9, 0.4, 304.9"})
    void aBuildingTakesItsWallsAndItsDepthFromTheSignalsThatCrossIt(
            boolean shadows, double wallDb, double insideDb, double rangeM, @TempDir Path folder) throws IOException {
        Air air = new Air()
                .inDegrees()
                .set("map.file=" + Files.writeString(folder.resolve("street.osm"), STREET))
                .set("radio.buildings=" + shadows, "radio.wallLoss=" + wallDb, "radio.insideLoss=" + insideDb);
        double[] eastM = {0, 0.98 * rangeM, 1.02 * rangeM, -300};
        for (int i = 0; i < eastM.length; i++) {
            air.car(i + 1, 10 + eastM[i] / METRES_PER_DEGREE, 0);
        }

        assertThat(air.send(1, 0).play().hearersOf(1)).containsExactly(2L, 4L);
    }

    @ParameterizedTest
    @CsvSource({"disk, 90", "disk, 270", "80211p, 90", "80211p, 270"})
    void aTracesRangesIncludeTheirEdgesAndMakeLinksOneWay(String model, double headingDeg) {
        double ahead = headingDeg == 90 ? 1 : -1;
        Air air = new Air().set("radio.model=" + model, "radio.range=100");
        air.lopsidedCarAtOrigin(1, headingDeg, 400, 60);
        air.car(2, ahead * 400, 0).car(3, ahead * 400.001, 0);
        air.car(4, ahead * -60, 0).car(5, ahead * -60.001, 0);
        air.car(6, 0, 400).car(7, ahead * -0.001, -399);
        Played played = air.send(1, 0).send(2, 2000).send(5, 4000).play();

        assertThat(played.hearersOf(1)).containsExactly(2L, 4L, 6L);
        assertThat(played.hearersOf(2)).containsExactly(3L);
        assertThat(played.hearersOf(5)).containsExactly(1L, 4L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk", "80211p"})
    void eachVehicleDrawsTwoRangesFromTheIntervalAndKeepsThem(String model) {
        Air air = new Air().set("radio.model=" + model, "radio.range=[100, 200]");
        // A vehicle every 5 m. The middle ones send, each in a millisecond of its own, twice and a step apart.
        air.cars(IntStream.rangeClosed(1, 130).mapToDouble(id -> id * 5.0).toArray());
        List<Integer> senders = IntStream.range(45, 85).boxed().toList();
        senders.forEach(id -> air.send(id, id * 1000L).send(id, 100_000 + id * 1000L));
        Played played = air.play();

        DoubleSummaryStatistics rangesM = new DoubleSummaryStatistics();
        int lopsided = 0;
        int pairs = 0;
        for (int sender : senders) {
            List<Long> hearers = played.hearersOf(sender);
            double backwardM = 5.0 * (sender - hearers.get(0));
            double forwardM = 5.0 * (hearers.get(hearers.size() - 1) - sender);
            rangesM.accept(backwardM);
            rangesM.accept(forwardM);
            lopsided += forwardM == backwardM ? 0 : 1;
            pairs += (int) ((backwardM + forwardM) / 5);
        }
        assertThat(played.receptions()).hasSize(2 * pairs);
        assertThat(rangesM.getMin()).isBetween(100.0, 110.0);
        assertThat(rangesM.getMax()).isBetween(185.0, 195.0);
        assertThat(rangesM.getAverage()).isCloseTo(147.5, within(10.0));
        assertThat(lopsided).isGreaterThan(32);
    }
}
