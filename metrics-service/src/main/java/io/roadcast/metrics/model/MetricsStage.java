package io.roadcast.metrics.model;

import io.roadcast.core.message.Distributions;
import io.roadcast.core.message.Frame;
import io.roadcast.core.message.GroundTruth;
import io.roadcast.core.message.GroundTruth.Departure;
import io.roadcast.core.message.Handover;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Emigration;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.Timeline;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Scores a zone, step by step. */
final class MetricsStage implements Stage {

    private final Timeline timeline;
    private final MeasureSpec measure;

    /** For the zone's vehicles that have been warned or endangered. */
    private final Long2ObjectMap<Ledger> ledgers = new Long2ObjectOpenHashMap<>();

    /** Those with a due time still to come. */
    private final Set<Ledger> unsettled = new LinkedHashSet<>();

    MetricsStage(Timeline timeline, MeasureSpec measure) {
        this.timeline = timeline;
        this.measure = measure;
    }

    /** The wiring has the ground truth come last, after the ledgers that arrive and the step's warnings. */
    @Override
    public void advance(long step, List<Payload> inputs, Outbox outbox) {
        Tally tally = new Tally();
        for (Payload input : inputs) {
            if (input instanceof Handover handover) {
                WireReader.parse(handover.state(), in -> in.readList(Ledger::read))
                        .forEach(this::keep);
            } else if (input instanceof WarningsHeard heard) {
                enter(heard, tally);
            } else if (input instanceof Tally channel) {
                tally.add(channel);
            } else {
                score((GroundTruth) input, timeline.stepEndUs(step), tally, outbox);
            }
        }
    }

    private void enter(WarningsHeard heard, Tally tally) {
        tally.add(heard.tally());
        for (WarningsHeard.Heard warning : heard.warnings()) {
            if (warning.hops() == Frame.IDEAL) {
                Arrays.stream(warning.vehicles())
                        .forEach(vehicle -> ledgerOf(vehicle).reachable(warning.hazard(), warning.atUs()));
                continue;
            }
            boolean measured = warning.atUs() >= measure.fromUs();
            int firsts = 0;
            int drivers = 0;
            for (long vehicle : warning.vehicles()) {
                if (RoadsideUnit.isOne(vehicle)) {
                    continue;
                }
                drivers++;
                firsts += ledgerOf(vehicle).warned(warning.hazard(), warning.atUs(), warning.hops(), measured, tally)
                        ? 1
                        : 0;
            }
            if (measured) {
                int duplicates = drivers - firsts;
                tally.observe(Distributions.FIRST_WARNING_DELAY, warning.delayUs(), firsts);
                tally.observe(Distributions.FIRST_WARNING_HOPS, warning.hops(), firsts);
                tally.observe(Distributions.DUPLICATE_WARNING_DELAY, warning.delayUs(), duplicates);
                tally.observe(Distributions.DUPLICATE_WARNING_HOPS, warning.hops(), duplicates);
            }
        }
    }

    private void score(GroundTruth truth, long endUs, Tally tally, Outbox outbox) {
        tally.add(truth.tally());
        for (GroundTruth.Due due : truth.dues()) {
            Ledger ledger = ledgerOf(due.vehicle());
            ledger.hadToKnow(due);
            unsettled.add(ledger);
        }
        unsettled.forEach(ledger -> ledger.settle(endUs, tally));
        unsettled.removeIf(Ledger::isSettled);
        List<Outcome> outcomes = new ArrayList<>();
        Emigration<Ledger> emigration = new Emigration<>();
        for (Departure departure : truth.departures()) {
            Ledger ledger = ledgers.remove(departure.vehicle());
            unsettled.remove(ledger);
            if (ledger != null && departure.nextZone() == Leg.GONE) {
                ledger.close(measure.reachability() != MeasureSpec.Reachability.OFF, tally, outcomes::add);
            } else if (ledger != null) {
                emigration.add(departure.nextZone(), ledger);
            }
        }
        emigration.handOver(Service.METRICS, Ledger::write, outbox);
        outbox.send(Address.RESULTS, new ZoneReport(tally, outcomes, truth.positions()));
    }

    private Ledger ledgerOf(long vehicle) {
        return ledgers.computeIfAbsent(vehicle, (long id) -> new Ledger(id));
    }

    private void keep(Ledger ledger) {
        ledgers.put(ledger.vehicle, ledger);
        if (!ledger.isSettled()) {
            unsettled.add(ledger);
        }
    }

    @Override
    public void save(WireWriter out) {
        long[] vehicles = ledgers.keySet().toLongArray();
        Arrays.sort(vehicles);
        out.writeList(Arrays.stream(vehicles).mapToObj(ledgers::get).toList(), Ledger::write);
    }

    @Override
    public void restore(WireReader in) {
        in.readList(Ledger::read).forEach(this::keep);
    }
}
