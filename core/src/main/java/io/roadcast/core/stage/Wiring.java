package io.roadcast.core.stage;

import static io.roadcast.core.stage.Service.METRICS;
import static io.roadcast.core.stage.Service.PROTOCOL;
import static io.roadcast.core.stage.Service.RADIO;
import static io.roadcast.core.stage.Service.VEHICLE;

import io.roadcast.core.space.Zoning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who waits for whom. {@link #feeds} and {@link #readers} are the two ends of the same envelopes.
 *
 * <p>A radio or protocol stage's intervals are windows, and a metrics stage's are steps. A vehicle stage has two for
 * each step: in the first it moves its vehicles, and in the second, knowing how the hazards next door moved, it
 * reports.
 */
public final class Wiring {

    /** How many steps vehicles may run ahead of the protocols. It bounds the envelopes in flight. */
    public static final int VEHICLE_LEAD_STEPS = 4;

    /** How many steps they may run ahead of scoring, so that a slow database holds a run back instead of filling disks. */
    private static final int SCORING_LEAD_STEPS = 50;

    /** An envelope that a stage needs. */
    public record Feed(Address sender, long interval) {}

    /** From a step on, hazards reach this far. */
    private record Widening(long fromStep, double reachM, List<List<Integer>> neighbours) {}

    private final Timeline timeline;
    private final Zoning zoning;
    /** The farthest reach first. */
    private volatile List<Widening> widenings;

    private final List<List<Integer>> handoverNeighbours;
    private final int leadSteps;

    /** A hazard's reach is given apart, because an accident may be felt much farther than any frame. */
    public Wiring(Timeline timeline, Zoning zoning, double hazardReachM) {
        this(timeline, zoning, hazardReachM, List.of(), VEHICLE_LEAD_STEPS);
    }

    /**
     * For drivers who mind each other.
     *
     * @param watchers for each zone, the others that need word of its vehicles; empty if none does
     * @param leadSteps how far vehicles may run ahead of the protocols, which is less if drivers react sooner
     */
    public Wiring(Timeline timeline, Zoning zoning, double hazardReachM, List<List<Integer>> watchers, int leadSteps) {
        this.leadSteps = leadSteps;
        handoverNeighbours = IntStream.range(0, zoning.count())
                .mapToObj(zone -> Stream.concat(
                                zoning.neighbours(zone).stream(),
                                watchers.isEmpty() ? Stream.empty() : watchers.get(zone).stream())
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
        widenings = List.of(new Widening(0, hazardReachM, zoning.neighboursWithin(hazardReachM)));
        this.timeline = timeline;
        this.zoning = zoning;
    }

    /** Makes room for an injected hazard. No stage may have got to the step yet. */
    public synchronized void widenFrom(long step, double hazardReachM) {
        if (wideningAt(step).reachM() < hazardReachM) {
            widenings = Stream.concat(
                            widenings.stream(),
                            Stream.of(new Widening(step, hazardReachM, zoning.neighboursWithin(hazardReachM))))
                    .sorted(Comparator.comparingDouble(Widening::reachM).reversed())
                    .toList();
        }
    }

    private Widening wideningAt(long step) {
        List<Widening> known = widenings;
        int index = 0;
        while (known.get(index).fromStep() > step) {
            index++;
        }
        return known.get(index);
    }

    public static boolean isMoveInterval(long vehicleInterval) {
        return vehicleInterval % 2 == 0;
    }

    /** The step that an interval of a service lies in. */
    public long stepOf(Service service, long interval) {
        return switch (service) {
            case VEHICLE -> interval / 2;
            case RADIO, PROTOCOL -> timeline.stepOf(interval);
            case METRICS -> interval;
        };
    }

    public long intervalCount(Service service) {
        return switch (service) {
            case VEHICLE -> 2 * timeline.steps();
            case RADIO, PROTOCOL -> timeline.windows();
            case METRICS -> timeline.steps();
        };
    }

    /** The envelopes that a stage needs before it can work through an interval. */
    public List<Feed> feeds(Address stage, long interval) {
        int zone = stage.zone();
        long step = stepOf(stage.service(), interval);
        long reportInterval = 2 * step + 1;
        List<Feed> feeds = new ArrayList<>();
        switch (stage.service()) {
            case VEHICLE -> {
                if (interval > 0) {
                    vehicleNeighbours(zone, interval - 1)
                            .forEach(other -> feeds.add(new Feed(new Address(VEHICLE, other), interval - 1)));
                }
                if (isMoveInterval(interval) && step >= leadSteps) {
                    feeds.add(new Feed(new Address(PROTOCOL, zone), timeline.lastWindow(step - leadSteps)));
                }
                if (isMoveInterval(interval) && step >= SCORING_LEAD_STEPS) {
                    feeds.add(new Feed(new Address(METRICS, zone), step - SCORING_LEAD_STEPS));
                }
            }
            case PROTOCOL -> {
                if (timeline.opensStep(interval)) {
                    feeds.add(new Feed(new Address(VEHICLE, zone), reportInterval));
                }
                if (interval > 0) {
                    feeds.add(new Feed(new Address(RADIO, zone), interval - 1));
                }
                if (interval > 0 && timeline.opensStep(interval)) {
                    addNeighbourFeeds(feeds, PROTOCOL, zone, interval - 1);
                    addNeighbourFeeds(feeds, RADIO, zone, interval - 1);
                }
            }
            case RADIO -> {
                if (timeline.opensStep(interval)) {
                    feeds.add(new Feed(new Address(VEHICLE, zone), reportInterval));
                }
                feeds.add(new Feed(new Address(PROTOCOL, zone), interval));
                addNeighbourFeeds(feeds, PROTOCOL, zone, interval);
            }
            case METRICS -> {
                if (step > 0) {
                    addNeighbourFeeds(feeds, METRICS, zone, step - 1);
                }
                feeds.add(new Feed(new Address(PROTOCOL, zone), timeline.lastWindow(step)));
                feeds.add(new Feed(new Address(RADIO, zone), timeline.lastWindow(step)));
                feeds.add(new Feed(new Address(VEHICLE, zone), reportInterval));
            }
        }
        return feeds;
    }

    /** Those who wait for a stage's envelopes of an interval. */
    public List<Address> readers(Address stage, long interval) {
        int zone = stage.zone();
        long step = stepOf(stage.service(), interval);
        boolean more = interval + 1 < intervalCount(stage.service());
        List<Address> readers = new ArrayList<>();
        switch (stage.service()) {
            case VEHICLE -> {
                if (more) {
                    vehicleNeighbours(zone, interval).forEach(other -> readers.add(new Address(VEHICLE, other)));
                }
                if (!isMoveInterval(interval)) {
                    readers.add(new Address(PROTOCOL, zone));
                    readers.add(new Address(RADIO, zone));
                    readers.add(new Address(METRICS, zone));
                }
            }
            case PROTOCOL -> {
                readers.add(new Address(RADIO, zone));
                addNeighbours(readers, RADIO, zone);
                if (timeline.closesStep(interval)) {
                    readers.add(new Address(METRICS, zone));
                    if (more) {
                        addNeighbours(readers, PROTOCOL, zone);
                    }
                    if (reachesVehicles(step)) {
                        readers.add(new Address(VEHICLE, zone));
                    }
                }
            }
            case RADIO -> {
                if (more) {
                    readers.add(new Address(PROTOCOL, zone));
                }
                if (timeline.closesStep(interval)) {
                    readers.add(new Address(METRICS, zone));
                    if (more) {
                        addNeighbours(readers, PROTOCOL, zone);
                    }
                }
            }
            case METRICS -> {
                readers.add(Address.RESULTS);
                if (step + SCORING_LEAD_STEPS < timeline.steps()) {
                    readers.add(new Address(VEHICLE, zone));
                }
                if (more) {
                    addNeighbours(readers, METRICS, zone);
                }
            }
        }
        return readers;
    }

    /** Whether the run lasts long enough for what the protocols did in a step to reach the vehicles. */
    public boolean reachesVehicles(long step) {
        return step + leadSteps < timeline.steps();
    }

    /** The zones whose vehicle stages hear from this one after an interval. The relation is symmetric. */
    public List<Integer> vehicleNeighbours(int zone, long interval) {
        return isMoveInterval(interval)
                ? wideningAt(interval / 2).neighbours().get(zone)
                : handoverNeighbours.get(zone);
    }

    private void addNeighbourFeeds(List<Feed> feeds, Service service, int zone, long interval) {
        for (int neighbour : zoning.neighbours(zone)) {
            feeds.add(new Feed(new Address(service, neighbour), interval));
        }
    }

    private void addNeighbours(List<Address> readers, Service service, int zone) {
        for (int neighbour : zoning.neighbours(zone)) {
            readers.add(new Address(service, neighbour));
        }
    }
}
