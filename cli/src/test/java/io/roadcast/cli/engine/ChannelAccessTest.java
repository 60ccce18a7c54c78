package io.roadcast.cli.engine;

import static io.roadcast.api.AccessCategory.BACKGROUND;
import static io.roadcast.api.AccessCategory.BEST_EFFORT;
import static io.roadcast.api.AccessCategory.LEGACY;
import static io.roadcast.api.AccessCategory.VIDEO;
import static io.roadcast.api.AccessCategory.VOICE;
import static io.roadcast.cli.engine.Air.AIFS_US;
import static io.roadcast.cli.engine.Air.AIRTIME_US;
import static io.roadcast.cli.engine.Air.SLOT_US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.AccessCategory;
import io.roadcast.cli.engine.Air.Heard;
import io.roadcast.cli.engine.Air.Played;
import io.roadcast.core.message.Counter;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the 802.11p radio puts a frame on the air. */
class ChannelAccessTest {
    /** When a frame that is sent at time 0 ends. */
    private static final long FIRST_END_US = AIFS_US + AIRTIME_US;

    private static List<Long> startsOfLine(int line, List<Heard> receptions) {
        return receptions.stream()
                .filter(heard -> heard.line() == line)
                .map(heard -> heard.endUs() - AIRTIME_US)
                .toList();
    }

    private static List<Long> slotsFrom(long firstUs, int window) {
        return LongStream.rangeClosed(0, window)
                .mapToObj(slots -> firstUs + slots * SLOT_US)
                .toList();
    }

    /** 40 µs + 8 µs × ⌈(22 + 8 × (bytes + 36)) / bits per symbol⌉. */
    @ParameterizedTest
    @CsvSource({
        "0, 6, 96",
        "300, 6, 496",
        "303, 6, 496",
        "304, 6, 504",
        "300, 4.5, 648",
        "1000, 3, 2816",
        "1000, 27, 352"
    })
    void airtimeIsTheHeaderPlusWholeSymbols(int bytes, String mbitPerS, long airtimeUs) {
        Played played = new Air()
                .set("radio.rate=" + mbitPerS + " Mbit/s")
                .cars(0, 10)
                .send(1, 0, bytes, LEGACY)
                .play();

        assertThat(played.by(2)).extracting(Heard::endUs).containsExactly(AIFS_US + airtimeUs);
        assertThat(played.count(Counter.BYTES_ON_AIR)).isEqualTo(bytes + 36);
    }

    @ParameterizedTest
    @CsvSource({"VOICE, 58, 3", "VIDEO, 71, 7", "LEGACY, 58, 15", "BEST_EFFORT, 110, 15", "BACKGROUND, 149, 15"})
    void aFrameWaitsAifsOnAnIdleChannelAndAlsoABackOffAfterABusyOne(AccessCategory category, long aifsUs, int window) {
        List<Heard> heard = new Air()
                .cars(0, 10, 20)
                .send(1, 0)
                .send(2, 100, 300, category)
                .send(2, 5000, 300, category)
                .play(200)
                .by(3);

        assertThat(startsOfLine(1, heard)).hasSize(200).hasSameElementsAs(slotsFrom(FIRST_END_US + aifsUs, window));
        assertThat(startsOfLine(2, heard)).hasSize(200).containsOnly(5000 + aifsUs);
    }

    @Test
    void aChannelThatTurnsBusyDuringAifsCostsABackOff() {
        List<Heard> heard =
                new Air().cars(0, 10, 20).send(1, 0).send(2, 4).play(200).by(3);

        assertThat(startsOfLine(1, heard)).hasSameElementsAs(slotsFrom(FIRST_END_US + AIFS_US, 15));
    }

    @Test
    void theLoserOfAContentionKeepsTheSlotsThatItHasCountedAndEqualBackOffsCollide() {
        Played played =
                new Air().cars(0, -10, 10).send(1, 0).send(2, 100).send(3, 200).play(1600);

        // Before the loser's frame ends, its own slots are all that passes besides three frames and their AIFS.
        LongSummaryStatistics slots =
                played.by(1).stream().collect(Collectors.toMap(Heard::round, Heard::endUs, Math::max)).values().stream()
                        .mapToLong(endUs -> (endUs - 3 * FIRST_END_US) / SLOT_US)
                        .summaryStatistics();
        assertThat(slots.getMin()).isEqualTo(1);
        assertThat(slots.getMax()).isEqualTo(15);
        assertThat(slots.getAverage())
                .as("the mean of the larger of two different draws")
                .isCloseTo(31 / 3.0, within(0.3));
        assertThat(1 - slots.getCount() / 1600.0).isCloseTo(1 / 16.0, within(0.02));
    }

    @Test
    void moreUrgentCategoriesGoFirst() {
        List<Heard> heard = new Air()
                .cars(0, 10)
                .send(1, 0, 300, BACKGROUND)
                .send(1, 0, 300, VIDEO)
                .send(1, 0, 300, VOICE)
                .send(1, 5000, 300, BACKGROUND)
                .send(1, 5000, 300, BEST_EFFORT)
                .play(50)
                .by(2);

        assertThat(heard).hasSize(250);
        assertThat(startsOfLine(2, heard)).containsOnly(58L);
        assertThat(startsOfLine(4, heard)).containsOnly(5110L);
    }

    @Test
    void voiceAlwaysBeatsTheBestEffortOfAnotherRadio() {
        List<Heard> heard = new Air()
                .cars(0, 10, 20)
                .send(1, 0)
                .send(2, 100, 300, BEST_EFFORT)
                .send(3, 500, 300, VOICE)
                .play(100)
                .by(1);

        assertThat(heard).hasSize(200);
        assertThat(startsOfLine(2, heard)).hasSameElementsAs(slotsFrom(FIRST_END_US + 58, 3));
    }

    @Test
    void ofTwoCategoriesOfOneRadioThatAreDueTogetherTheLessUrgentBacksOff() {
        List<Heard> heard = new Air()
                .cars(0, 10)
                .send(1, 0, 300, LEGACY)
                .send(1, 0, 300, VOICE)
                .play(200)
                .by(2);

        assertThat(startsOfLine(1, heard)).hasSize(200).containsOnly(AIFS_US);
        assertThat(startsOfLine(0, heard)).hasSize(200).hasSameElementsAs(slotsFrom(FIRST_END_US + AIFS_US, 15));
    }

    @Test
    void aFullQueueDropsNewFramesAndLeavesOtherCategoriesAlone() {
        Air air = new Air().set("radio.queueLength=2").cars(0, 10);
        Played played =
                air.send(1, 0).send(1, 1).send(1, 2).send(1, 3, 300, VOICE).play();

        assertThat(played.by(2)).extracting(Heard::line).containsExactlyInAnyOrder(0, 1, 3);
        assertThat(played.count(Counter.DROPPED_QUEUE_FULL)).isOne();
        assertThat(played.count(Counter.FRAMES_ON_AIR)).isEqualTo(3);
    }

    @Test
    void framesThatHaveWaitedTooLongAreDroppedAndAYoungerOneTakesTheirTurn() {
        Air air = new Air().set("radio.queueDelay=1 ms").cars(0, 10);
        Played played =
                air.send(1, 0).send(1, 0).send(1, 0).send(1, 0).send(1, 900).play();

        assertThat(played.by(2)).extracting(Heard::line).containsExactly(0, 1, 4);
        assertThat(played.count(Counter.DROPPED_EXPIRED)).isEqualTo(2);
    }

    /** At 380 m a frame has −87.2 dBm, and two have −84.2 dBm. */
    @ParameterizedTest
    @CsvSource({"1, -85, false", "1, -88, true", "2, -85, true"})
    void framesTooWeakToDecodeHoldARadioBackIfTogetherTheyReachCarrierSense(int senders, int senseDbm, boolean held) {
        Air air = new Air().set("radio.carrierSense=" + senseDbm).cars(380, -380, 0, 1);
        LongStream.rangeClosed(1, senders).forEach(sender -> air.send(sender, 0));

        long startUs = air.send(3, 100).play().by(4).get(0).endUs() - AIRTIME_US;

        assertThat(startUs).isIn(held ? slotsFrom(FIRST_END_US + AIFS_US, 15) : List.of(100 + AIFS_US));
    }
}
