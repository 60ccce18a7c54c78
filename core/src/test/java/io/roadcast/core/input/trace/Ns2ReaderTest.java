package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.roadcast.api.Point;
import io.roadcast.core.trace.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ns2ReaderTest extends TraceFiles {

    private static final String AT_ORIGIN = "$node_(0) set X_ 0~$node_(0) set Y_ 0~";

    @Test
    void aNodeWaitsDrivesAndStandsForTheWholeRun() throws IOException {
        List<Track> tracks = read("""
                #
                # nodes: 2, pause: 2.00, max speed: 10.00
                set god_ [God instance]
                $node_(0) set X_ 0.000000000000
                $node_(0) set Y_ 0.000000000000
                $node_(0) set Z_ 0.000000000000
                $node_(7) set X_ 5.0E1; $node_(7) set Y_ 3
                $god_ set-dist 0 7 16777215
                $ns_ at 2.000000000000 "$node_(0) setdest 30.0 40.0 10.0"
                # $ns_ at 7.0 "$node_(0) setdest 30.0 40.0 0.0"
                $ns_ at 3.5 "$god_ set-dist 0 7 1"
                """);
        Track node = tracks.get(0);
        assertThat(tracks).extracting(Track::id, Track::firstUs).containsExactly(tuple(0L, 0L), tuple(7L, 0L));
        assertThat(tracks).allMatch(track -> track.lastUs() > 365 * 86_400 * SECOND);
        assertThat(List.of(node.positionAt(SECOND), node.positionAt(4_500_000), node.positionAt(99 * SECOND)))
                .containsExactly(new Point(0, 0), new Point(15, 20), new Point(30, 40));
        assertThat(List.of(node.speedAt(SECOND), node.speedAt(2 * SECOND), node.speedAt(7 * SECOND)))
                .containsExactly(0.0, 10.0, 0.0);
        assertThat(warnings).singleElement().asString().endsWith("move no node: 1, the first on line 3");
    }

    @Test
    void shuffledCommandsMatchAPlainSimulationInSmallSteps() throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of(AT_ORIGIN));
        List<Point> expected = new ArrayList<>();
        Point at = new Point(0, 0);
        Point goal = at;
        int speedMps = 0;
        for (int tenth = 0; tenth < 3000; tenth++) {
            expected.add(at);
            if (random.nextInt(40) == 0) {
                goal = new Point(random.nextInt(100), random.nextInt(100));
                speedMps = 10 * random.nextInt(4);
                lines.add("$ns_ at %s \"$node_(0) setdest %s %s %s\""
                        .formatted(tenth / 10.0, goal.xM(), goal.yM(), speedMps));
            }
            double share = speedMps == 0 ? 0 : Math.min(1, speedMps * 0.1 / at.distanceTo(goal));
            at = new Point(at.xM() + (goal.xM() - at.xM()) * share, at.yM() + (goal.yM() - at.yM()) * share);
        }
        Collections.shuffle(lines, random);
        Track node = read(String.join("~", lines)).get(0);
        for (int tenth = 0; tenth < expected.size(); tenth++) {
            assertThat(node.positionAt(tenth * SECOND / 10).distanceTo(expected.get(tenth)))
                    .isLessThan(1e-4);
        }
    }

    @Test
    void aTimedSetStopsANodeAndTeleportsItIfFar() throws IOException {
        List<Track> tracks = read(AT_ORIGIN + """
                $ns_ at 0 "$node_(0) setdest 100 0 10"
                $ns_ at 2 "$node_(0) set Y_ 5"
                $ns_ at 4 "$node_(0) setdest 900 15 0 10"
                $ns_ at 4 "$node_(0) set X_ 900"
                $ns_ at 6 "$node_(1) set X_ 1"
                $ns_ at 6 {$node_(1) set Y_ 2}
                """);
        assertThat(tracks)
                .extracting(Track::name, Track::firstUs)
                .containsExactly(tuple("0", 0L), tuple("1", 6 * SECOND), tuple("0 (2)", 4 * SECOND));
        Track node = tracks.get(0);
        assertThat(List.of(node.positionAt(1_900_000), node.positionAt(2 * SECOND), node.positionAt(node.lastUs())))
                .containsExactly(new Point(19, 0), new Point(20, 5), new Point(20, 5));
        assertThat(tracks.get(2).positionAt(4_500_000)).isEqualTo(new Point(900, 10));
    }

    @Test
    void aVehicleFromSumoExistsOnlyWhileItDrives() throws IOException {
        Track node = read(AT_ORIGIN + """
                        $ns_ at 5.0 "$node_(0) setdest 0 0 0.00"
                        $ns_ at 6.0 "$node_(0) setdest 2 0 2.00"
                        $ns_ at 7.0 "$node_(0) setdest 6 0 4.00"
                        """).get(0);
        assertThat(List.of(node.firstUs(), node.lastUs())).containsExactly(5 * SECOND, 8 * SECOND);
        assertThat(node.positionAt(8 * SECOND)).isEqualTo(new Point(6, 0));
        assertThat(warnings).singleElement().asString().contains("traceExporter");
    }

    @Test
    void commandsThatMoveNothingGetAWarning() throws IOException {
        assertThat(read(AT_ORIGIN + "$ns_ at 1 \"$node_(0) setdest 9 9 0\"")
                        .get(0)
                        .maxSpeedMps())
                .isZero();
        assertThat(warnings).singleElement().asString().contains("every setdest has the speed 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $ns_ at 1 "$node_(1) setdest 1 1 1"    | line 3: node 1 has no X_
            $ns_ at 1 "$node_(0) setdest 1 1 1     | line 3: a quote is not closed
            $ns_ at 1 "$node_(0) setdest 1 1"      | is not understood
            $ns_ at 1 "$node_(0) setdset 1 1 1"    | is not understood
            $ns_ at 1 "$node_(0) setdest 1 1 -1"   | speed '-1' is out of range
            $ns_ at $t "$node_(0) setdest 1 1 1"   | time '$t' is not a number
            $node_($i) set X_ 5                    | is not understood
            for {set i 0} {$i < 9} {incr i} {      | this is a Tcl program
            $rsu_(0) set X_ 5                      | is not named like the nodes above
            $ns_ at 1 "$node_(0) set X_ 1; $node_(0) set Y_ 1" | give each its own
            """)
    void whatIsWrongIsRefusedWithItsCause(String line, String message) {
        assertRefused(AT_ORIGIN + line, message);
    }
}
