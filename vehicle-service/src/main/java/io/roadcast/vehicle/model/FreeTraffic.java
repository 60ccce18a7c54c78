package io.roadcast.vehicle.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.Link;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.wire.WireReader;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@code free} model: vehicles spread evenly along each road, and kept so by {@link JunctionFlows}. */
final class FreeTraffic implements Population {

    private static final long FIRST_ID = HazardTimetable.FIRST_ORDINARY_ID;

    /** Vehicles enter this far past a junction, so that none appears in the path of a hazard that crosses it. */
    private static final double JUNCTION_CLEARANCE_M = 25;

    /** A link, with the ids of the vehicles that start on it. */
    private record Stock(Link link, long firstId, long endId) {}

    /** A place where one vehicle enters in each slot of time, at a random moment of it. */
    private record Entry(Link link, double alongM, double slotUs) {}

    private final RunPlan plan;
    private final RoadDrive.Style style;
    private final RandomStream places;
    private final RandomStream entryTimes;
    private final List<List<Stock>> stocksByZone = new ArrayList<>();
    private final List<List<Entry>> entriesByZone = new ArrayList<>();
    private final long idsPerSlot;

    FreeTraffic(RunPlan plan) {
        this.plan = plan;
        long seed = plan.scenario().seed();
        TrafficSpec traffic = plan.scenario().traffic();
        JunctionFlows flows = new JunctionFlows(plan.network(), traffic.turnShare());
        RandomStream turns = new RandomStream(seed, "turn");
        style = new RoadDrive.Style(
                plan,
                new SpeedWander(seed, traffic.speed(), traffic.speedMix(), traffic.speedPeriodUs()),
                (link, vehicle, linksDone) -> flows.after(link, turns.uniform(vehicle, linksDone)));
        places = new RandomStream(seed, "place");
        entryTimes = new RandomStream(seed, "entry time");
        // Ending in 37, so that the ids from one entry run through all last two digits. Protocols take slots from
        // those.
        idsPerSlot = (plan.network().links().size() / 100 + 1) * 100L + 37;

        for (int zone = 0; zone < plan.zoning().count(); zone++) {
            stocksByZone.add(new ArrayList<>());
            entriesByZone.add(new ArrayList<>());
        }
        double laneLengthM = plan.network().laneLengthM();
        double perLaneUs =
                plan.startingVehicles() / laneLengthM * style.wander().meanMps() / 1e6;
        double dither = places.uniform(-1, 0);
        double soFarM = 0;
        long nextId = FIRST_ID;
        for (Link link : plan.network().links()) {
            soFarM += link.lengthM() * flows.flowLanes(link);
            long endId = FIRST_ID + (long) (plan.startingVehicles() * Math.min(1, soFarM / laneLengthM) + dither);
            int zone = plan.zoning().zoneOf(link);
            stocksByZone.get(zone).add(new Stock(link, nextId, endId));
            nextId = endId;
            if (flows.enteringLanes(link) * perLaneUs > 0) {
                boolean atJunction = plan.network().nodes().get(link.fromNode()).isJunction();
                double alongM = atJunction ? Math.min(JUNCTION_CLEARANCE_M, link.lengthM() / 2) : 0;
                entriesByZone.get(zone).add(new Entry(link, alongM, 1 / (flows.enteringLanes(link) * perLaneUs)));
            }
        }
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        if (step == 0) {
            stocksByZone.get(zone).forEach(stock -> place(stock, entrants));
            return;
        }
        long sinceUs = plan.timeline().stepStartUs(step - 1);
        long nowUs = plan.timeline().stepStartUs(step);
        for (Entry entry : entriesByZone.get(zone)) {
            Link link = entry.link();
            long lastSlot = (long) (nowUs / entry.slotUs());
            for (long slot = (long) (sinceUs / entry.slotUs()); slot <= lastSlot; slot++) {
                double enteredUs = (slot + entryTimes.uniform(link.id(), slot)) * entry.slotUs();
                if (enteredUs >= sinceUs && enteredUs < nowUs) {
                    long id = FIRST_ID + plan.startingVehicles() + slot * idsPerSlot + link.id();
                    long speedKey = style.wander().entryKey(id, nowUs);
                    double alongM = style.wander().history(speedKey).speedMps(nowUs) * (nowUs - enteredUs) / 1e6;
                    entrants.accept(entrant(id, speedKey, link, entry.alongM() + alongM));
                }
            }
        }
    }

    private void place(Stock stock, Consumer<Entrant> entrants) {
        for (long id = stock.firstId(); id < stock.endId(); id++) {
            entrants.accept(entrant(
                    id, id, stock.link(), places.uniform(id, 0) * stock.link().lengthM()));
        }
    }

    private Entrant entrant(long id, long speedKey, Link link, double alongM) {
        return new Entrant(id, VehicleActor.HARMLESS, new RoadDrive(style, id, speedKey, link, 0, alongM));
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return RoadDrive.read(style, id, in);
    }
}
