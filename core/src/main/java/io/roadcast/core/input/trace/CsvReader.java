package io.roadcast.core.input.trace;

import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.RowLayout;
import io.roadcast.core.trace.Trace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV trace. */
final class CsvReader {

    private CsvReader() {}

    static Trace read(BufferedReader text, Optional<Projection> map, Spool.Room room, Problems problems)
            throws IOException {
        Header header = HeaderSearch.find(text, problems);
        RowLayout layout = RowLayout.of(
                header.has(Column.SPEED), header.has(Column.RANGE_FORWARD) || header.has(Column.RANGE_BACKWARD));
        try (TraceDraft draft = new TraceDraft(layout, room, problems)) {
            RowReader rows = new RowReader(header, draft, problems);
            readRows(CSVParser.parse(text, HeaderSearch.format(header.delimiter())), rows, problems);
            Trace trace = draft.toTrace(rows.finish(map));
            new TraceReview(trace.tracks(), problems).warnOfTable(header);
            return trace;
        } catch (CSVException e) {
            throw problems.here("a quote is not closed, or text follows it; write a quote inside a cell as \"\"");
        }
    }

    private static void readRows(CSVParser parser, RowReader rows, Problems problems) throws IOException {
        int firstLine = problems.line() + 1;
        problems.moveTo(firstLine);
        for (Iterator<CSVRecord> records = parser.iterator(); hasNext(records); ) {
            rows.read(records.next().values());
            problems.moveTo(firstLine + parser.getCurrentLineNumber());
        }
    }

    /** Unwraps the faults of the file alone, so that a full disk is not blamed on it. */
    private static boolean hasNext(Iterator<CSVRecord> records) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
