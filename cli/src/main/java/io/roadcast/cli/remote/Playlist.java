package io.roadcast.cli.remote;

import io.roadcast.api.Point;
import io.roadcast.core.input.trace.TraceReader;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** A trace's rows in order of time, as reports. Its first row is at time 0. */
final class Playlist {

    private record Cursor(Track track, int row) {
        long timeUs() {
            return track.timeUs(row);
        }
    }

    /** A trace is read in metres, but only the server knows its map's projection. This one is easily undone. */
    private static final class Undoable implements Projection.Grid {
        private static final double M_PER_DEG = 111_320;

        double eastMPerDeg = Double.NaN;

        @Override
        public Point project(double latDeg, double lonDeg) {
            eastMPerDeg = Double.isNaN(eastMPerDeg) ? M_PER_DEG * Math.cos(Math.toRadians(latDeg)) : eastMPerDeg;
            return new Point(lonDeg * eastMPerDeg, latDeg * M_PER_DEG);
        }
    }

    private final Undoable degrees = new Undoable();
    private final PriorityQueue<Cursor> next = new PriorityQueue<>(Comparator.comparingLong(Cursor::timeUs));
    private final long firstUs;
    private final long lastUs;

    Playlist(Path file, Consumer<String> warnings) {
        List<Track> tracks = TraceReader.read(
                        file, Optional.of(new Projection(Double.NaN, Double.NaN, degrees)), warnings)
                .tracks();
        tracks.forEach(track -> next.add(new Cursor(track, 0)));
        firstUs = tracks.stream().mapToLong(Track::firstUs).min().orElse(0);
        lastUs = tracks.stream().mapToLong(Track::lastUs).max().orElse(0);
    }

    long durationUs() {
        return lastUs - firstUs;
    }

    boolean isOver() {
        return next.isEmpty();
    }

    /** Takes the rows up to a time, or some of them. Their own times count from {@code startMs} since the epoch. */
    List<Map<String, Object>> take(long untilUs, long startMs, int most) {
        List<Map<String, Object>> reports = new ArrayList<>();
        while (!next.isEmpty() && next.element().timeUs() - firstUs <= untilUs && reports.size() < most) {
            Cursor cursor = next.remove();
            Track track = cursor.track();
            long timeMs = startMs + (cursor.timeUs() - firstUs) / 1000;
            double xM = track.xM(cursor.row());
            double yM = track.yM(cursor.row());
            reports.add(
                    Double.isNaN(degrees.eastMPerDeg)
                            ? Map.of("id", track.name(), "time", timeMs, "x", xM, "y", yM)
                            : Map.of(
                                    "id",
                                    track.name(),
                                    "time",
                                    timeMs,
                                    "lat",
                                    yM / Undoable.M_PER_DEG,
                                    "lon",
                                    xM / degrees.eastMPerDeg));
            if (cursor.row() + 1 < track.rowCount()) {
                next.add(new Cursor(track, cursor.row() + 1));
            }
        }
        return reports;
    }
}
