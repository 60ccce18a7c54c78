package io.roadcast.core.input.trace;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Trace;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.VehicleIds;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV trace, in the forms that docs/traces.md describes. */
public final class CsvTraceReader {

    private static final long MAX_BYTES = 16_000_000_000L;
    private static final int MAX_LINES = 100_000_000;

    private CsvTraceReader() {}

    /**
     * Reads the whole trace into memory. Degrees are projected like the map or, without one, around the trace's centre.
     *
     * @throws BadInputException if the file is unreadable, wrong or ambiguous
     */
    public static Trace read(Path file, Optional<Projection> mapProjection, Consumer<String> warnings) {
        Problems problems = new Problems(file, warnings);
        try (BufferedReader text =
                new BufferedReader(new RowLengthLimit(TextFiles.open(file, MAX_BYTES, warnings), problems))) {
            Trace trace = parse(text, mapProjection, problems);
            new TraceReview(trace.tracks(), problems).warn();
            return trace;
        } catch (CSVException e) {
            throw problems.here("a quote is not closed, or text follows it; write a quote inside a cell as \"\"");
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        } catch (OutOfMemoryError e) {
            // The rows read so far are unreachable by now, so there is room to say so.
            throw problems.here("the trace does not fit in the heap of "
                    + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB; shorten it, or give Java more with -Xmx");
        }
    }

    private static Trace parse(BufferedReader text, Optional<Projection> mapProjection, Problems problems)
            throws IOException {
        Header header = HeaderSearch.find(text, problems);
        RowReader rows = new RowReader(header, problems);
        readRows(CSVParser.parse(text, HeaderSearch.format(header.delimiter())), rows, problems);
        List<VehicleRows> vehicles = rows.finish();
        if (header.inDegrees()) {
            GeoPositions.project(vehicles, mapProjection, problems);
        }
        long[] ids =
                VehicleIds.of(vehicles.stream().map(vehicle -> vehicle.name).toList());
        List<Track> tracks = new ArrayList<>();
        // Each vehicle's rows are let go as its track is built, so that the trace is never in memory twice.
        for (int i = ids.length - 1; i >= 0; i--) {
            tracks.add(vehicles.remove(i).toTrack(ids[i], rows.originUs(), problems));
        }
        return new Trace(tracks);
    }

    private static void readRows(CSVParser parser, RowReader rows, Problems problems) throws IOException {
        int firstLine = problems.line() + 1;
        problems.moveTo(firstLine);
        try {
            for (CSVRecord record : parser) {
                if (problems.line() > MAX_LINES) {
                    throw problems.inFile("more lines than the limit of " + MAX_LINES);
                }
                rows.read(record.values());
                problems.moveTo(firstLine + (int) parser.getCurrentLineNumber());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
