package io.roadcast.metrics.report;

import io.roadcast.core.message.PositionRow;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.core.trace.Track;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVPrinter;

/** Writes {@code positions.csv} as the run goes: a trace that replays to the same outcomes. */
public final class PositionsCsv implements Consumer<PositionRow>, Closeable {

    private final CSVPrinter csv;
    private final boolean withRanges;

    public PositionsCsv(RunPlan plan, Writer out) throws IOException {
        this(hasRanges(plan), out);
    }

    public PositionsCsv(boolean withRanges, Writer out) throws IOException {
        csv = new CSVPrinter(out, Csv.FORMAT);
        this.withRanges = withRanges;
        out.write(
                "time,id,x,y,speed,heading,equipped,hazard" + (withRanges ? ",range_forward,range_backward\n" : "\n"));
    }

    /** Without the range columns a replay follows radio.range, so the same traffic can be tried with another radio. */
    public static boolean hasRanges(RunPlan plan) {
        return plan.tracks().stream().anyMatch(Track::hasOwnRanges);
    }

    @Override
    public void accept(PositionRow row) {
        try {
            csv.print(Csv.seconds(row.timeUs()));
            csv.print(SpreadsheetText.escape(row.vehicleName()));
            csv.print(Csv.number(row.xM()));
            csv.print(Csv.number(row.yM()));
            csv.print(Csv.number(row.speedMps()));
            csv.print(Csv.number(row.headingDeg()));
            csv.print(row.equipped());
            csv.print(SpreadsheetText.escape(row.hazardName()));
            if (withRanges) {
                csv.print(Csv.number(row.rangeForwardM()));
                csv.print(Csv.number(row.rangeBackwardM()));
            }
            csv.println();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the recorded positions: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close(true);
    }
}
