package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import io.roadcast.api.Headings;
import io.roadcast.core.trace.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Warns of traces that are well formed, but probably not what their author meant. */
final class TraceReview {

    private static final long US_PER_SECOND = 1_000_000;
    private static final long LATE_START_SECONDS = 60;
    private static final long LONG_GAP_SECONDS = 120;
    private static final int JUMP_MPS = 150;
    private static final double CRAWL_MPS = 0.1;

    // Only over a short, brisk move do the speed and heading at its start have to match the movement.
    private static final double MAX_COMPARED_SECONDS = 5;
    private static final double MIN_COMPARED_MPS = 1;
    private static final int COMPARED_MOVES_PER_TRACK = 16;
    private static final double SPEED_TOLERANCE_RATIO = 1.5;
    private static final double HEADING_TOLERANCE_DEG = 40;

    private final List<Track> tracks;
    private final Problems problems;

    TraceReview(List<Track> tracks, Problems problems) {
        this.tracks = tracks;
        this.problems = problems;
    }

    /** For a simulator's output, whose units are not in doubt. */
    void warnOfSimulation() {
        warnOfLateStart("");
        warnOfVehicles(track -> track.maxSpeedMps() > JUMP_MPS, "that jump faster than " + JUMP_MPS + " m/s");
    }

    void warnOfTable(Header header) {
        if (!header.has(Column.ID)) {
            confirmOneVehicle(tracks.get(0));
        }
        if (header.inDegrees()) {
            warnOfVehicles(
                    TraceReview::hasLongGap,
                    "with no fix for over " + LONG_GAP_SECONDS + " s, which stay on the air and cross the gap in a"
                            + " straight line (give each trip its own id to avoid that)");
        }
        warnOfLateStart(
                ", as times are taken as they stand; shift them to start at 0, or name their unit in the header, as in"
                        + " time_ms");
        warnOfVehicles(track -> track.rowCount() == 1, "with a single row, which exist for no time");
        warnOfVehicles(
                track -> track.maxSpeedMps() > JUMP_MPS,
                "that jump faster than " + JUMP_MPS + " m/s, from a wrong unit, a bad row or a shared id");
        double fastestMps =
                tracks.stream().mapToDouble(Track::maxSpeedMps).max().orElse(0);
        if (fastestMps > 0 && fastestMps < CRAWL_MPS) {
            problems.warn("no vehicle moves faster than " + CRAWL_MPS + " m/s; if positions are in degrees, name the"
                    + " columns lat and lon, and if times are in milliseconds, name the column time_ms");
        }
        warnOfLookalikes();
        compareWithMovement();
    }

    private void warnOfLateStart(String hint) {
        long startSeconds = tracks.stream().mapToLong(Track::firstUs).min().orElse(0) / US_PER_SECOND;
        if (startSeconds > LATE_START_SECONDS) {
            problems.warn("no vehicle appears before " + startSeconds + " s" + hint);
        }
    }

    /** The rows of several vehicles, taken for one, leap to and fro. */
    private void confirmOneVehicle(Track track) {
        long jumps = IntStream.range(1, track.rowCount())
                .filter(row -> track.positionAt(track.timeUs(row)).distanceTo(track.positionAt(track.timeUs(row - 1)))
                        > (double) JUMP_MPS * gapUs(track, row) / US_PER_SECOND)
                .count();
        if (4 * jumps > track.rowCount()) {
            throw problems.inFile("there is no column 'id', and the rows jump too much to be one vehicle's; name the"
                    + " column that tells the vehicles apart 'id'");
        }
        problems.warn("there is no column 'id', so all rows are one vehicle, " + quote(track.name()));
    }

    private static boolean hasLongGap(Track track) {
        return IntStream.range(1, track.rowCount())
                .anyMatch(row -> gapUs(track, row) > LONG_GAP_SECONDS * US_PER_SECOND);
    }

    private static long gapUs(Track track, int row) {
        return track.timeUs(row) - track.timeUs(row - 1);
    }

    private void warnOfVehicles(Predicate<Track> affected, String what) {
        List<String> names = tracks.stream()
                .filter(affected)
                .map(track -> quote(track.name()))
                .toList();
        if (!names.isEmpty()) {
            problems.warn("vehicles " + what + ": " + Problems.list(names));
        }
    }

    private void warnOfLookalikes() {
        Map<String, String> firstSpellings = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (Track track : tracks) {
            String other = firstSpellings.putIfAbsent(track.name().toLowerCase(Locale.ROOT), track.name());
            if (other != null) {
                pairs.add(quote(other) + " and " + quote(track.name()));
            }
        }
        if (!pairs.isEmpty()) {
            problems.warn("ids that differ only in letter case are different vehicles: " + Problems.list(pairs));
        }
    }

    /** Finds km/h under a plain "speed", and headings in radians or counted from east. */
    private void compareWithMovement() {
        int moves = 0;
        int oddSpeeds = 0;
        int oddHeadings = 0;
        for (Track track : tracks) {
            int stride = 1 + track.rowCount() / COMPARED_MOVES_PER_TRACK;
            for (int row = 0; row + 1 < track.rowCount(); row += stride) {
                long us = track.timeUs(row);
                double seconds = (double) (track.timeUs(row + 1) - us) / US_PER_SECOND;
                double eastM = track.xM(row + 1) - track.xM(row);
                double northM = track.yM(row + 1) - track.yM(row);
                double movedMps = Math.sqrt(eastM * eastM + northM * northM) / seconds;
                if (seconds <= MAX_COMPARED_SECONDS && movedMps >= MIN_COMPARED_MPS) {
                    double ratio = track.speedAt(us) / movedMps;
                    double angleDeg = Headings.angleBetween(track.headingAt(us), Headings.of(eastM, northM));
                    moves++;
                    oddSpeeds += Math.max(ratio, 1 / ratio) > SPEED_TOLERANCE_RATIO ? 1 : 0;
                    oddHeadings += angleDeg > HEADING_TOLERANCE_DEG ? 1 : 0;
                }
            }
        }
        if (2 * oddSpeeds > moves) {
            problems.warn("speed mostly disagrees with the movement; if it is not in m/s, name its unit in the"
                    + " header, as in 'speed (km/h)'");
        }
        if (2 * oddHeadings > moves) {
            problems.warn("heading mostly disagrees with the movement; expected degrees clockwise from north");
        }
    }
}
