package io.roadcast.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.roadcast.api.Point;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TrackTest {

    private static final long SECOND = 1_000_000;

    /** Waits, drives south, waits, drives west. */
    private final Track stopAndGo = track().row(0, 0, 0)
            .row(SECOND, 0, 0)
            .row(2 * SECOND, 0, -10)
            .row(3 * SECOND, 0, -10)
            .row(4 * SECOND, -20, -10)
            .build();

    @Test
    void positionIsLinearBetweenRowsAndExactAtThem() {
        Track track = track().row(0, 1e6, 0).row(SECOND, 0.1, -0.0).build();
        assertThat(track.positionAt(SECOND)).isEqualTo(new Point(0.1, -0.0));
        assertThat(stopAndGo.positionAt(3_250_000)).isEqualTo(new Point(-5, -10));
        assertThat(stopAndGo.positionAt(9 * SECOND)).isEqualTo(new Point(-20, -10));
    }

    @Test
    void withoutAColumnSpeedIsThatOfTheComingMovement() {
        assertThat(LongStream.range(0, 5).mapToDouble(s -> stopAndGo.speedAt(s * SECOND)))
                .containsExactly(0.0, 10.0, 0.0, 20.0, 20.0);
        assertThat(stopAndGo.maxSpeedMps()).isEqualTo(20);
    }

    @Test
    void aGivenSpeedIsLinearAndGivesWayToMovementWhereMissing() {
        Track track = track().row(0, 0, 0)
                .speed(4)
                .row(SECOND, 6, 0)
                .speed(8)
                .row(2 * SECOND, 15, 0)
                .build();
        assertThat(track.speedAt(SECOND / 4)).isEqualTo(5);
        assertThat(track.speedAt(SECOND)).isEqualTo(8);
        assertThat(track.speedAt(SECOND + 1)).isEqualTo(9);
    }

    @Test
    void aStandingVehicleKeepsItsLastHeadingOrTakesItsFirst() {
        assertThat(LongStream.range(0, 5).mapToDouble(s -> stopAndGo.headingAt(s * SECOND)))
                .containsExactly(180.0, 180.0, 180.0, 270.0, 270.0);
    }

    @Test
    void aVehicleThatNeverMovesFacesEastAndHasNoRange() {
        Track track = track().row(5, 1, 1).build();
        assertThat(track.headingAt(5)).isEqualTo(90);
        assertThat(track.speedAt(5)).isZero();
        assertThat(track.rangeForwardAt(5)).isNaN();
        assertThat(track.maxRangeM()).isZero();
    }

    @Test
    void givenHeadingAndRangesHoldUntilTheNextRow() {
        Track track = track().row(0, 0, 0)
                .heading(10)
                .ranges(100, 300)
                .row(SECOND, 9, 0)
                .heading(350)
                .ranges(200, Double.NaN)
                .build();
        assertThat(track.headingAt(SECOND - 1)).isEqualTo(10);
        assertThat(track.headingAt(SECOND)).isEqualTo(350);
        assertThat(track.rangeForwardAt(SECOND - 1)).isEqualTo(100);
        assertThat(track.rangeBackwardAt(SECOND)).isNaN();
        assertThat(track.maxRangeM()).isEqualTo(300);
    }

    @Test
    void unevenRowsAreFoundAsEvenOnesAre() {
        TrackBuilder rows = track();
        LongStream.rangeClosed(-20, 20)
                .forEach(n -> rows.row(8000 + n * n * n, 0, 0).heading(20.0 + n));
        Track track = rows.build();
        for (int row = 1; row < track.rowCount(); row++) {
            assertThat(track.headingAt(track.timeUs(row) - 1)).isEqualTo(row - 1);
            assertThat(track.headingAt(track.timeUs(row))).isEqualTo(row);
        }
    }

    @Test
    void rowsMustComeInOrderOfTime() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> track().row(1, 0, 0).row(1, 0, 0));
    }

    private static TrackBuilder track() {
        return Track.builder(1, "1");
    }
}
