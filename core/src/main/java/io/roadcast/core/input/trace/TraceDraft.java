package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import io.roadcast.api.Point;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.RowLayout;
import io.roadcast.core.trace.Trace;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** A file's vehicles and rows, from their reading in any order to their writing as tracks. */
final class TraceDraft implements AutoCloseable {

    static final double MAX_COORDINATE_M = 1e8;
    static final double MAX_SPEED_MPS = 1000;

    /** How the rows become tracks, once the whole file is known. */
    record Terms(
            long originUs,
            Optional<Projection> projection,
            boolean usesHeadings,
            BiPredicate<Row, Row> vanishesBetween,
            String hintIfDoubled) {}

    final Vehicles vehicles;
    final RowSorter rows;

    private final RowLayout layout;
    private final Spool.Room room;
    private final Problems problems;

    TraceDraft(RowLayout layout, Spool.Room room, Problems problems) {
        this.layout = layout;
        this.room = room;
        this.problems = problems;
        vehicles = new Vehicles(problems);
        rows = new RowSorter(layout, room, problems);
    }

    /** For rows that are samples of the vehicles' positions. */
    Trace toTrace(Terms terms) {
        return write(layout, tracks -> rows.forEach(new Samples(terms, tracks)));
    }

    Trace write(RowLayout trackLayout, Consumer<TrackWriter> author) {
        try (TrackWriter tracks = new TrackWriter(trackLayout, vehicles, room, problems)) {
            author.accept(tracks);
            return tracks.finish();
        }
    }

    @Override
    public void close() {
        rows.close();
    }

    private final class Samples implements RowSorter.Visitor {
        private final Terms terms;
        private final TrackWriter tracks;
        private final Row last = new Row();
        private int lastVehicle = -1;
        private int lastLine;

        Samples(Terms terms, TrackWriter tracks) {
            this.terms = terms;
            this.tracks = tracks;
        }

        @Override
        public void visit(int vehicle, int line, Row row) {
            if (terms.projection().isPresent()) {
                Point point = terms.projection().get().project(row.yM, row.xM);
                row.place(row.timeUs, point.xM(), point.yM());
            }
            if (vehicle == lastVehicle && row.timeUs == last.timeUs) {
                requireSame(line, row);
                return;
            }
            if (vehicle != lastVehicle || terms.vanishesBetween().test(last, row)) {
                tracks.begin(vehicle);
            }
            last.copy(row);
            lastVehicle = vehicle;
            lastLine = line;
            row.timeUs -= terms.originUs();
            row.headingDeg = terms.usesHeadings() ? row.headingDeg : Double.NaN;
            tracks.add(row);
        }

        private void requireSame(int line, Row row) {
            if (!row.hasValuesOf(last)) {
                throw problems.at(
                        line,
                        "vehicle " + quote(vehicles.all().get(lastVehicle).name)
                                + " has a different row for the same time on line " + lastLine + "; "
                                + terms.hintIfDoubled());
            }
        }
    }
}
