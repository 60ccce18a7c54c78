package io.roadcast.metrics.report;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.roadcast.core.message.Outcome;
import io.roadcast.metrics.model.RunResult;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One of the {@code accidents} in {@code summary.json}: how the alarms of one hazard entry went, each as a whole. */
@JsonPropertyOrder(alphabetic = false)
public record AccidentSummary(
        long alarms,
        @Nullable Double missedShare,
        @Nullable Double lastWarningMeanUs,
        @Nullable Long lastWarningMaxUs,
        @Nullable Double completeMeanUs) {

    /** How far one alarm got among those who had to know. */
    private record Reach(boolean missed, boolean warnedAny, boolean warnedAll, long lastWarningUs) {

        static Reach of(Outcome outcome, long alarmUs) {
            boolean warned = outcome.everWarned();
            return new Reach(!outcome.notified(), warned, warned, warned ? outcome.warnedUs() - alarmUs : 0);
        }

        Reach and(Reach other) {
            return new Reach(
                    missed || other.missed,
                    warnedAny || other.warnedAny,
                    warnedAll && other.warnedAll,
                    Math.max(lastWarningUs, other.lastWarningUs));
        }
    }

    static SortedMap<String, AccidentSummary> byEntry(RunResult result) {
        Map<String, Map<Long, Reach>> alarms = new HashMap<>();
        for (Outcome outcome : result.outcomes()) {
            outcome.due()
                    .alarm()
                    .ifPresent(alarm -> alarms.computeIfAbsent(alarm.entry(), entry -> new HashMap<>())
                            .merge(outcome.due().hazard(), Reach.of(outcome, alarm.atUs()), Reach::and));
        }
        SortedMap<String, AccidentSummary> summaries = new TreeMap<>();
        for (String entry : result.accidentEntries()) {
            summaries.put(
                    entry, of(List.copyOf(alarms.getOrDefault(entry, Map.of()).values())));
        }
        return summaries;
    }

    private static AccidentSummary of(List<Reach> alarms) {
        LongSummaryStatistics any = lastWarningsUs(alarms, Reach::warnedAny);
        LongSummaryStatistics all = lastWarningsUs(alarms, Reach::warnedAll);
        return new AccidentSummary(
                alarms.size(),
                alarms.isEmpty()
                        ? null
                        : (double) alarms.stream().filter(Reach::missed).count() / alarms.size(),
                any.getCount() == 0 ? null : any.getAverage(),
                any.getCount() == 0 ? null : any.getMax(),
                all.getCount() == 0 ? null : all.getAverage());
    }

    /** Sums whole numbers, so the order of the alarms does not matter. */
    private static LongSummaryStatistics lastWarningsUs(Collection<Reach> alarms, Predicate<Reach> counted) {
        return alarms.stream().filter(counted).mapToLong(Reach::lastWarningUs).summaryStatistics();
    }
}
