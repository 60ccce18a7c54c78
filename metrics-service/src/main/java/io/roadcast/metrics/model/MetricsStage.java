package io.roadcast.metrics.model;

import io.roadcast.core.film.Flash;
import io.roadcast.core.film.Picture;
import io.roadcast.core.film.Shot;
import io.roadcast.core.film.Story;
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
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Emigration;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Scores a zone, step by step. */
final class MetricsStage implements Stage {

    private final RunPlan plan;
    private final MeasureSpec measure;

    /** For the zone's vehicles that have been warned or endangered. */
    private final Long2ObjectMap<Ledger> ledgers = new Long2ObjectOpenHashMap<>();

    /** Those with a due time still to come. */
    private final Set<Ledger> unsettled = new LinkedHashSet<>();

    private Footage footage = Footage.empty();

    MetricsStage(RunPlan plan) {
        this.plan = plan;
        measure = plan.scenario().measure();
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
                score((GroundTruth) input, step, tally, outbox);
            }
        }
    }

    private void enter(WarningsHeard heard, Tally tally) {
        tally.add(heard.tally());
        footage.flashes().addAll(heard.flashes());
        heard.flashes().stream()
                .filter(Flash::warning)
                .forEach(flash -> ledgerOf(flash.sender()).relayed(flash.atUs()));
        LongArrayList firstWarned = new LongArrayList();
        for (WarningsHeard.Heard warning : heard.warnings()) {
            if (warning.hops() == Frame.IDEAL) {
                Arrays.stream(warning.vehicles())
                        .forEach(vehicle -> ledgerOf(vehicle).reachable(warning.hazard(), warning.atUs()));
                continue;
            }
            boolean measured = warning.atUs() >= measure.fromUs();
            firstWarned.clear();
            int drivers = 0;
            for (long vehicle : warning.vehicles()) {
                if (RoadsideUnit.isOne(vehicle)) {
                    continue;
                }
                drivers++;
                if (ledgerOf(vehicle).warned(warning.hazard(), warning.atUs(), warning.hops(), measured, tally)) {
                    firstWarned.add(vehicle);
                }
            }
            int firsts = firstWarned.size();
            if (plan.isFilmed() && firsts > 0) {
                footage.story()
                        .warnings()
                        .add(new Story.FirstWarning(
                                warning.hazard(),
                                warning.atUs(),
                                warning.sender(),
                                warning.hops(),
                                firstWarned.toLongArray()));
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

    private void score(GroundTruth truth, long step, Tally tally, Outbox outbox) {
        long endUs = plan.timeline().stepEndUs(step);
        Consumer<Outcome> settled = plan.isFilmed() ? footage::add : outcome -> {};
        tally.add(truth.tally());
        for (GroundTruth.Due due : truth.dues()) {
            Ledger ledger = ledgerOf(due.vehicle());
            ledger.hadToKnow(due);
            unsettled.add(ledger);
        }
        unsettled.forEach(ledger -> ledger.settle(endUs, tally, settled));
        for (Departure departure : truth.departures()) {
            if (departure.nextZone() == Leg.GONE && ledgers.containsKey(departure.vehicle())) {
                ledgers.get(departure.vehicle()).settle(Long.MAX_VALUE, tally, settled);
            }
        }
        unsettled.removeIf(Ledger::isSettled);
        footage.names().addAll(truth.names());
        Optional<Shot> shot = truth.picture().map(picture -> shoot(step, picture));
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
        outbox.send(Address.RESULTS, new ZoneReport(tally, outcomes, truth.positions(), shot));
    }

    private Shot shoot(long step, Picture picture) {
        long endUs = plan.timeline().stepEndUs(step);
        Shot shot = footage.toShot(plan.shutter().frameOf(step), endUs, picture, vehicle -> {
            Ledger ledger = ledgers.get(vehicle);
            return ledger == null ? 0 : ledger.marksAt(endUs);
        });
        footage = Footage.empty();
        return shot;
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
        footage.write(out);
    }

    @Override
    public void restore(WireReader in) {
        in.readList(Ledger::read).forEach(this::keep);
        footage = Footage.read(in);
    }
}
