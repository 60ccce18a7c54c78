package io.roadcast.testkit;

import io.roadcast.metrics.model.RunResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What happened in a {@link Scene}. */
public final class Recording {

    private final List<Broadcast> broadcasts;
    private final List<Notice> notices;
    private final RunResult result;

    /** A sender's broadcasts of one moment keep their order. Of the warnings, all but the first ones are dropped. */
    Recording(List<Broadcast> broadcasts, List<Notice> warnings, RunResult result) {
        this.broadcasts = broadcasts.stream()
                .sorted(Comparator.comparingLong(Broadcast::atUs).thenComparingLong(Broadcast::senderId))
                .toList();
        Comparator<Notice> byPair = Comparator.comparingLong(Notice::vehicleId).thenComparingLong(Notice::hazardId);
        Set<Notice> pairs = new TreeSet<>(byPair);
        this.notices = warnings.stream()
                .sorted(Comparator.comparingLong(Notice::atUs)
                        .thenComparing(byPair)
                        .thenComparingInt(Notice::hops))
                .filter(pairs::add)
                .toList();
        this.result = result;
    }

    /** The ids of the vehicles that got any warning, in rising order. */
    public List<Long> warned() {
        return notices.stream().map(Notice::vehicleId).distinct().sorted().toList();
    }

    /** The ids of the vehicles that had to know of a hazard and were not warned in time, in rising order. */
    public List<Long> incidents() {
        return result.outcomes().stream()
                .filter(outcome -> !outcome.notified())
                .map(outcome -> outcome.due().vehicle())
                .distinct()
                .sorted()
                .toList();
    }

    /** Each vehicle's first warning of each hazard, in order of time. */
    public List<Notice> notices() {
        return notices;
    }

    /**
     * The first warning that a vehicle got, of any hazard.
     *
     * @throws AssertionError if it got none
     */
    public Notice noticeOf(long vehicleId) {
        return notices.stream()
                .filter(notice -> notice.vehicleId() == vehicleId)
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("vehicle " + vehicleId + " was never warned; these were: " + warned()));
    }

    /** All that was sent, in order of time. */
    public List<Broadcast> broadcasts() {
        return broadcasts;
    }

    /** The sender of each broadcast, in order of time. */
    public List<Long> senders() {
        return broadcasts.stream().map(Broadcast::senderId).toList();
    }

    /** Where another run of the scene first goes differently, in two lines that start with these labels. */
    Optional<String> differenceTo(Recording other, String label, String otherLabel) {
        int same = 0;
        while (same < Math.min(broadcasts.size(), other.broadcasts.size())
                && broadcasts.get(same).equals(other.broadcasts.get(same))) {
            same++;
        }
        if (same < Math.max(broadcasts.size(), other.broadcasts.size())) {
            return Optional.of("Broadcast number " + (same + 1) + " differs:\n  " + label + ": " + describe(same)
                    + "\n  " + otherLabel + ": " + other.describe(same));
        }
        return result.digest().equals(other.result.digest())
                ? Optional.empty()
                : Optional.of("The broadcasts are the same, but what the agents report is not.");
    }

    private String describe(int index) {
        if (index == broadcasts.size()) {
            return "nothing more is sent";
        }
        Broadcast sent = broadcasts.get(index);
        return "vehicle " + sent.senderId() + " sends " + sent.message() + " at " + sent.atUs() + " us";
    }
}
