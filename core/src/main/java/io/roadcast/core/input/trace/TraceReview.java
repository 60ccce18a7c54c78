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

/** Warns of traces that are well formed, but probably not what their author meant. */
final class TraceReview {

    private static final long US_PER_SECOND = 1_000_000;
    private static final long LATE_START_SECONDS = 60;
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

    void warn() {
        long startSeconds = tracks.stream().mapToLong(Track::firstUs).min().orElse(0) / US_PER_SECOND;
        if (startSeconds > LATE_START_SECONDS) {
            problems.warn("no vehicle appears before " + startSeconds + " s, as times are taken as they stand; shift"
                    + " them to start at 0, or name their unit in the header, as in time_ms");
        }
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
