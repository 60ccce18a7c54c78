package io.roadcast.cli.engine;

import static io.roadcast.cli.engine.Air.AIFS_US;
import static io.roadcast.cli.engine.Air.AIRTIME_US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.AccessCategory;
import io.roadcast.cli.engine.Air.Heard;
import io.roadcast.cli.engine.Air.Played;
import io.roadcast.core.message.Counter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which frames survive on the 802.11p radio, and what is blamed for the others. */
class ReceptionTest {

    @Test
    void radiosThatStartWithinTheSensingTimeDoNotHearEachOther() {
        Played played = new Air().cars(0, 10).send(1, 0).send(2, 3).play();

        assertThat(played.receptions()).isEmpty();
        assertThat(played.count(Counter.LOST_WHILE_SENDING)).isEqualTo(2);
    }

    /** The second frame starts during the first, or just as it ends. */
    @ParameterizedTest
    @CsvSource({"100, 0", "496, 2"})
    void hiddenTerminalsSpoilEachOtherWhileTheyOverlap(long secondUs, int heard) {
        Played played =
                new Air().cars(-250, 0, 250).send(1, 0).send(3, secondUs).play();

        assertThat(played.by(2)).hasSize(heard);
        assertThat(played.count(Counter.LOST_TO_INTERFERENCE)).isEqualTo(1 - heard / 2);
        assertThat(played.count(Counter.LOST_WHILE_RECEIVING)).isEqualTo(1 - heard / 2);
    }

    @Test
    void aLaterFrameCannotCaptureTheReceiverHoweverStrong() {
        Played played = new Air().cars(-300, 0, 20).send(1, 0).send(3, 100).play();

        assertThat(played.by(2)).isEmpty();
        assertThat(played.count(Counter.LOST_WHILE_RECEIVING)).isOne();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 100})
    void aStrongFrameSurvivesAWeakOneThatStartsWithItOrLater(long weakUs) {
        Played played = new Air().cars(-300, 0, 20).send(3, 0).send(1, weakUs).play();

        assertThat(played.by(2)).extracting(Heard::sender).containsExactly(3L);
    }

    @Test
    void aFrameTooWeakToLockOnToLeavesTheReceiverFree() {
        Played played = new Air().cars(-320, 0, 20).send(1, 0).send(3, 100).play();

        assertThat(played.by(2)).extracting(Heard::sender).containsExactly(3L);
    }

    /** At 300 m the signal is 12 dB above the noise. */
    @ParameterizedTest
    @CsvSource({"6, 1", "27, 0"})
    void aHighRateLosesAWeakFrameToNoise(int mbitPerS, int heard) {
        Played played = new Air()
                .set("radio.rate=" + mbitPerS + " Mbit/s")
                .cars(0, 300)
                .send(1, 0)
                .play();

        assertThat(played.by(2)).hasSize(heard);
        assertThat(played.count(Counter.LOST_TO_NOISE)).isEqualTo(1 - heard);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void theEndsOfStepsAndTheEdgesOfZonesChangeNothing(int zones) {
        // The frames span the steps that end at 100 ms and 200 ms. Vehicle 4 crosses the middle as the first one ends.
        Air air = new Air().set("zones=" + zones, "duration=400 ms").cars(-250, -1, 250);
        air.movingCar(4, -9.9, 90.1).car(5, -3000, 0).car(6, 3000, 0).car(7, 1, 0);
        air.send(1, 99_700).send(3, 199_700).send(1, 199_990).send(4, 299_990);
        Played played = air.play();

        for (long receiver : List.of(2L, 4L, 7L)) {
            assertThat(played.by(receiver))
                    .filteredOn(heard -> heard.line() < 3)
                    .containsExactly(new Heard(receiver, 1, 0, 0, 99_700 + AIFS_US + AIRTIME_US));
        }
        assertThat(played.hearersOf(4)).containsExactly(1L, 2L, 3L, 7L);
        assertThat(played.count(Counter.FRAMES_ON_AIR)).isEqualTo(4);
    }

    @Test
    void aSenderDefersToAFrameFromAnotherZoneAndAnEarlierStep() {
        Played played = new Air()
                .set("zones=2")
                .cars(-100, 100, -110, 110)
                .send(1, 99_700)
                .send(2, 100_100)
                .play();

        assertThat(played.by(3)).extracting(Heard::sender).containsExactly(1L, 2L);
        assertThat(played.by(4))
                .extracting(Heard::endUs)
                .isEqualTo(played.by(3).stream().map(Heard::endUs).toList());
    }

    @Test
    void everyVehicleInRangeIsCountedUnderOneCause() {
        Air air = new Air().set("radio.nakagami=1", "radio.loss=10%", "radio.rate=12 Mbit/s", "zones=2");
        for (int id = 1; id <= 8; id++) {
            air.car(id, id * 100, 0).send(id, id % 4 * 70L);
        }
        Played played = air.send(1, 8000).play(100);

        // Vehicles up to three apart are in range: 2 × (7 + 6 + 5) pairs, and 3 for the extra frame.
        List<Long> fates = List.of(
                played.count(Counter.IN_RANGE_RECEIVED),
                played.count(Counter.LOST_TOO_WEAK),
                played.count(Counter.LOST_WHILE_SENDING),
                played.count(Counter.LOST_WHILE_RECEIVING),
                played.count(Counter.LOST_TO_INTERFERENCE),
                played.count(Counter.LOST_TO_NOISE),
                played.count(Counter.LOST_BY_CHANCE));
        assertThat(fates).doesNotContain(0L);
        assertThat(fates.stream().mapToLong(Long::longValue).sum()).isEqualTo(100 * 39);
        assertThat(played.receptions())
                .hasSize((int) played.count(Counter.FRAMES_RECEIVED))
                .filteredOn(heard -> Math.abs(heard.sender() - heard.receiver()) <= 3)
                .hasSize((int) played.count(Counter.IN_RANGE_RECEIVED));
    }

    @Test
    void theBusyRatioIsTheShareOfTimeOnTheAirForThoseInRange() {
        Air air = new Air().set("measure.from=1 s").send(1, 0, 2000, AccessCategory.LEGACY);
        for (int id = 1; id <= 40; id++) {
            air.car(id, id <= 30 ? id : 400 + id, 0);
        }
        Played played = air.set("duration=20 s").play(2000);

        assertThat(played.count(Counter.CHANNEL_PROBES)).isEqualTo(40 * 190);
        assertThat(played.count(Counter.CHANNEL_PROBES_BUSY) / (40 * 190.0))
                .isCloseTo(0.75 * 2760 / 10_000, within(0.015));
    }
}
