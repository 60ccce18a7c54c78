package io.roadcast.metrics.report;

import io.roadcast.core.message.Histogram;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.metrics.model.RunResult;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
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
        Iterator<Outcome> rest = outcomes.iterator();
        Outcome outcome = rest.hasNext() ? rest.next() : null;
        boolean sorted = outcome != null && outcome.preventable().isPresent();
        out.write("hazard,vehicle,due_s,warned_s,hops,warnings_received,outcome" + (sorted ? ",preventable\n" : "\n"));
        for (; outcome != null; outcome = rest.hasNext() ? rest.next() : null) {
            csv.print(SpreadsheetText.escape(outcome.due().hazardName()));
            csv.print(SpreadsheetText.escape(outcome.due().vehicleName()));
            csv.print(Csv.seconds(outcome.due().dueUs()));
            csv.print(outcome.everWarned() ? Csv.seconds(outcome.warnedUs()) : "");
            csv.print(outcome.everWarned() ? outcome.hops() : "");
            csv.print(outcome.warningsReceived());
            csv.print(outcome.notified() ? "notified" : "incident");
            if (sorted) {
                csv.print(outcome.preventable().orElseThrow());
            }
            csv.println();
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
