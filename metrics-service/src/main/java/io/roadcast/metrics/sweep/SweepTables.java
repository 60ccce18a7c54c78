package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.Sweep;
import io.roadcast.core.trace.SpreadsheetText;
import io.roadcast.metrics.report.Csv;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVPrinter;

/** Writes {@code sweep.csv}, {@code differences.csv}, {@code runs.csv} and {@code claims.csv}. */
public final class SweepTables {

    public static final String MEANS = "sweep.csv";
    public static final String DIFFERENCES = "differences.csv";
    public static final String RUNS = "runs.csv";
    public static final List<String> NAMES = List.of(RUNS, DIFFERENCES, MEANS);

    /** The last digits of a quantile may differ between processors, and the files must not. */
    private static final MathContext PRECISION = new MathContext(12);

    private static final List<String> MEAN_COLUMNS = List.of("metric", "mean", "ci95_low", "ci95_high", "seeds");

    private final SweepResult result;
    private final Sweep design;
    private final List<String> metrics;
    private final CSVPrinter csv;

    private SweepTables(SweepResult result, Writer out) throws IOException {
        this.result = result;
        design = result.design();
        metrics = result.metrics();
        csv = new CSVPrinter(out, Csv.FORMAT);
    }

    /** Writes one of {@link #NAMES}. */
    public static void write(String name, SweepResult result, Writer out) throws IOException {
        SweepTables tables = new SweepTables(result, out);
        switch (name) {
            case MEANS -> tables.writeMeans();
            case DIFFERENCES -> tables.writeDifferences();
            case RUNS -> tables.writeRuns();
            default -> throw new IllegalArgumentException("a sweep has no table " + name);
        }
    }

    public static void writeClaims(List<Verdict> verdicts, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, Csv.FORMAT);
        csv.printRecord("paper", "claim", "published", "measured", "holds");
        for (Verdict verdict : verdicts) {
            csv.printRecord(
                    verdict.paper(),
                    verdict.claim() + ". Rule: " + verdict.rule(),
                    verdict.published(),
                    SpreadsheetText.escape(verdict.measured()),
                    verdict.holds());
        }
    }

    private void writeMeans() throws IOException {
        printTexts(design.keys());
        csv.printRecord(MEAN_COLUMNS);
        for (Point point : result.points()) {
            for (String metric : metrics) {
                printTexts(point.labels());
                endWithMean(metric, point.mean(metric));
            }
        }
    }

    private void writeDifferences() throws IOException {
        printTexts(design.compared()
                .map(key -> SweepResult.without(design.keys().indexOf(key), design.keys()))
                .orElse(design.keys()));
        printTexts(List.of(design.compared().orElse("protocol"), "minus"));
        csv.printRecord(MEAN_COLUMNS);
        for (Pair pair : result.pairs()) {
            for (String metric : metrics) {
                printTexts(pair.sharedLabels());
                printTexts(List.of(pair.label(), pair.baselineLabel()));
                endWithMean(metric, pair.difference(metric));
            }
        }
    }

    private void writeRuns() throws IOException {
        printTexts(design.keys());
        printTexts(List.of("seed", "run", "digest", "error"));
        printTexts(metrics);
        csv.println();
        for (Point point : result.points()) {
            for (Trial trial : point.trials()) {
                printTexts(point.labels());
                csv.print(trial.seed());
                printTexts(List.of(trial.run(), trial.digest(), trial.error().orElse("")));
                for (String metric : metrics) {
                    OptionalDouble value = trial.metric(metric);
                    csv.print(value.isPresent() ? Csv.number(value.getAsDouble()) : "");
                }
                csv.println();
            }
        }
    }

    private void endWithMean(String metric, Optional<Mean> mean) throws IOException {
        Optional<Mean> interval = mean.filter(Mean::hasInterval);
        csv.printRecord(
                SpreadsheetText.escape(metric),
                rounded(mean.map(Mean::value)),
                rounded(interval.map(Mean::low)),
                rounded(interval.map(Mean::high)),
                mean.map(Mean::seeds).orElse(0));
    }

    private void printTexts(List<String> texts) throws IOException {
        for (String text : texts) {
            csv.print(SpreadsheetText.escape(text));
        }
    }

    private static String rounded(Optional<Double> value) {
        return value.map(number ->
                        new BigDecimal(number, PRECISION).stripTrailingZeros().toPlainString())
                .orElse("");
    }
}
