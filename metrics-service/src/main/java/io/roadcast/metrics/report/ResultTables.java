package io.roadcast.metrics.report;

import io.roadcast.core.message.Histogram;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.metrics.model.RunResult;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;

/** Writes {@code outcomes.csv}, {@code delivery.csv} and {@code distributions.csv}. */
public final class ResultTables {

    private ResultTables() {}

    public static void writeOutcomes(RunResult result, Writer out) throws IOException {
        writeOutcomes(result.outcomes(), out);
    }

    /** For outcomes that are already in a result's order. */
    public static void writeOutcomes(Iterable<Outcome> outcomes, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FORMAT);
        csv.printRecord("hazard", "vehicle", "due_s", "warned_s", "hops", "warnings_received", "outcome");
        for (Outcome outcome : outcomes) {
            csv.printRecord(
                    SpreadsheetText.escape(outcome.due().hazardName()),
                    SpreadsheetText.escape(outcome.due().vehicleName()),
                    Csv.seconds(outcome.due().dueUs()),
                    outcome.everWarned() ? Csv.seconds(outcome.warnedUs()) : "",
                    outcome.everWarned() ? outcome.hops() : "",
                    outcome.warningsReceived(),
                    outcome.notified() ? "notified" : "incident");
        }
    }

    public static void writeDelivery(RunResult result, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FORMAT);
        csv.printRecord("from_m", "to_m", "expected", "received");
        for (int bin = 0; bin < result.deliveryBins(); bin++) {
            csv.printRecord(
                    bin * Tally.BIN_WIDTH_M,
                    (bin + 1) * Tally.BIN_WIDTH_M,
                    result.tally().expectedIn(bin),
                    result.tally().receivedIn(bin));
        }
    }

    public static void writeDistributions(RunResult result, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FORMAT);
        csv.printRecord("name", "from", "to", "count");
        for (Map.Entry<String, Histogram> entry : result.tally().distributions().entrySet()) {
            for (Histogram.Bucket bucket : entry.getValue().buckets()) {
                csv.printRecord(entry.getKey(), bucket.from(), bucket.to(), bucket.count());
            }
        }
    }
}
