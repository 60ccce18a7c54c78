package io.roadcast.metrics.page;

import io.roadcast.core.message.Distributions;
import io.roadcast.core.message.Histogram;
import io.roadcast.core.message.Outcome;
import io.roadcast.metrics.chart.Chart;
import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.chart.Pen;
import io.roadcast.metrics.chart.Scale;
import io.roadcast.metrics.chart.Series;
import io.roadcast.metrics.chart.Series.Datum;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.page.Table.Cell;
import io.roadcast.metrics.page.Table.Row;
import io.roadcast.metrics.report.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The part of a run's page on who was warned, how soon and by how many hops. */
final class WarningSection {

    private static final int MAX_TIME_BINS = 40;
    private static final int MAX_HAZARD_ROWS = 12;
    private static final List<Long> BIN_SECONDS = List.of(1L, 2L, 5L, 10L, 15L, 30L, 60L, 120L, 300L, 600L, 1800L);

    private final Summary summary;
    private final RunResult result;
    private final Section section = new Section("Warnings");

    /** One hazard's outcomes. */
    private static final class Score {
        long endangered;
        long incidents;
        long neverWarned;
    }

    WarningSection(Summary summary, RunResult result) {
        this.summary = summary;
        this.result = result;
    }

    Section build() {
        if (!result.outcomes().isEmpty()) {
            section.add(overTime());
            addLeadTimes();
            addTimesFromAlarm();
        }
        addFirstAndLater(
                "delayUs",
                Distributions.FIRST_WARNING_DELAY,
                Distributions.DUPLICATE_WARNING_DELAY,
                "From the latest sensing of the hazard to the reception, at every vehicle, endangered or not.");
        addFirstAndLater(
                "hops",
                Distributions.FIRST_WARNING_HOPS,
                Distributions.DUPLICATE_WARNING_HOPS,
                "A warning from a vehicle that sensed the hazard is one hop.");
        section.add(accidents());
        section.add(hazards());
        return section;
    }

    private Figure overTime() {
        double durationS = result.durationUs() / 1e6;
        long binS = BIN_SECONDS.stream()
                .filter(seconds -> durationS <= seconds * MAX_TIME_BINS)
                .findFirst()
                .orElse(3600 * (long) Math.ceil(durationS / 3600 / MAX_TIME_BINS));
        int bins = (int) Math.ceil(durationS / binS);
        int[] incidents = new int[bins + 1];
        int[] notified = new int[bins + 1];
        for (Outcome outcome : result.outcomes()) {
            int bin = (int) Math.min(bins - 1, outcome.due().dueUs() / (binS * 1_000_000));
            (outcome.notified() ? notified : incidents)[bin]++;
        }
        Function<int[], List<Datum>> data = counts -> IntStream.rangeClosed(0, bins)
                .mapToObj(bin -> Datum.of(Math.min(durationS, (double) (bin * binS)), counts[bin]))
                .toList();
        Chart chart = new Chart(
                "Outcomes over time",
                Form.STACKS,
                Scale.of("Due time (s)"),
                Scale.of("Endangered drivers per " + binS + " s"),
                List.of(
                        new Series("Incidents", Pen.VERMILION, data.apply(incidents)),
                        new Series("Warned in time", Pen.SKY, data.apply(notified))));
        return Figure.of(
                "outcomes-over-time",
                chart,
                "By the moment at which the driver had to know. The warm-up is not scored.");
    }

    private void addLeadTimes() {
        List<Outcome> outcomes = result.outcomes().stream()
                .filter(outcome -> outcome.due().alarm().isEmpty())
                .toList();
        Histogram leadsUs = new Histogram();
        outcomes.stream()
                .filter(Outcome::notified)
                .forEach(outcome -> leadsUs.add(outcome.due().dueUs() - outcome.warnedUs(), 1));
        if (leadsUs.count() == 0) {
            return;
        }
        Metric lead = new Metric("lead", "Lead time", "ms", 1e-3).suiting(10.0 * leadsUs.max());
        double inTime = 100.0 * leadsUs.count() / outcomes.size();
        List<Datum> curve = new ArrayList<>(List.of(Datum.of(0, inTime)));
        Spreads.cumulative(leadsUs, outcomes.size(), lead.factor())
                .forEach(datum -> curve.add(Datum.of(datum.x(), inTime - datum.y())));
        Chart chart = new Chart(
                "Lead time",
                Form.STEPS,
                lead.scale(),
                Scale.ofPercent("Warned at least this early"),
                List.of(new Series("", Pen.BLUE, curve)));
        section.add(Figure.of(
                "lead-time",
                chart,
                "How long before they were due the endangered drivers got their first warning. The median of those warned in time is "
                        + lead.show((double) leadsUs.percentile(50)) + "."));
    }

    private void addTimesFromAlarm() {
        Histogram timesUs = new Histogram();
        long endangered = 0;
        for (Outcome outcome : result.outcomes()) {
            if (outcome.due().alarm().isPresent()) {
                endangered++;
                if (outcome.everWarned()) {
                    timesUs.add(outcome.warnedUs() - outcome.due().alarm().get().atUs(), 1);
                }
            }
        }
        if (timesUs.count() == 0) {
            return;
        }
        Metric time = new Metric("time", "Time since the alarm", "ms", 1e-3).suiting((double) timesUs.max());
        List<Datum> curve = new ArrayList<>(List.of(Datum.of(0, 0)));
        curve.addAll(Spreads.cumulative(timesUs, endangered, time.factor()));
        Chart chart = new Chart(
                "Spread of an alarm",
                Form.STEPS,
                time.scale(),
                Scale.ofPercent("Endangered drivers warned"),
                List.of(new Series("", Pen.BLUE, curve)));
        section.add(Figure.of(
                "spread-of-an-alarm",
                chart,
                "Over all alarms. In the end, " + Numbers.percent((double) timesUs.count() / endangered)
                        + " of those who had to know were warned, in time or late."));
    }

    private void addFirstAndLater(String quantity, String first, String later, String note) {
        Map<String, Histogram> byLabel = new LinkedHashMap<>();
        for (String name : List.of(first, later)) {
            Histogram values = result.tally().distributions().get(name);
            if (values != null) {
                byLabel.put(name.equals(first) ? "First warning" : "Later warnings", values);
            }
        }
        if (byLabel.values().stream().anyMatch(Spreads::varies)) {
            Metric metric = Metric.ofDistribution(quantity);
            section.add(Figure.of("warning-" + metric.title(), Spreads.chart(metric, byLabel), note));
        }
    }

    private Table accidents() {
        List<Row> rows = new ArrayList<>();
        summary.accidents()
                .forEach((name, accident) -> rows.add(Row.of(
                        Cell.text(name),
                        Cell.count(accident.alarms()),
                        Cell.share(accident.missedShare()),
                        Cell.number(accident.lastWarningMeanUs(), 1e-3),
                        Cell.number(accident.lastWarningMaxUs(), 1e-3),
                        Cell.number(accident.completeMeanUs(), 1e-3))));
        return new Table(
                "Accidents",
                Table.headOf(
                        "Entry",
                        "Alarms",
                        "With an incident",
                        "Last warning, mean (ms)",
                        "Last warning, longest (ms)",
                        "All warned, mean (ms)"),
                rows,
                "Times run from the alarm to the first warning of the last driver who had to know and was warned.");
    }

    private Table hazards() {
        Map<String, Score> scores = new LinkedHashMap<>();
        for (Outcome outcome : result.outcomes()) {
            Score score = scores.computeIfAbsent(outcome.due().hazardName(), name -> new Score());
            score.endangered++;
            score.incidents += outcome.notified() ? 0 : 1;
            score.neverWarned += outcome.everWarned() ? 0 : 1;
        }
        List<Row> rows = scores.entrySet().stream()
                .filter(entry -> scores.size() <= MAX_HAZARD_ROWS || entry.getValue().incidents > 0)
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().incidents))
                .limit(MAX_HAZARD_ROWS)
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .toList();
        return new Table(
                "By hazard",
                Table.headOf(
                        "Hazard",
                        "Endangered",
                        "Warned in time",
                        "Warned late",
                        "Never warned",
                        "Incident probability"),
                rows,
                scores.size() > rows.size()
                        ? "The " + rows.size() + " of " + Numbers.brief(scores.size())
                                + " hazards with the most incidents. All are in outcomes.csv."
                        : "");
    }

    private static Row row(String hazard, Score score) {
        return Row.of(
                Cell.text(hazard),
                Cell.count(score.endangered),
                Cell.count(score.endangered - score.incidents),
                Cell.count(score.incidents - score.neverWarned),
                Cell.count(score.neverWarned),
                Cell.number(Numbers.fixed((double) score.incidents / score.endangered, 4)));
    }
}
