package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.Road;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Who is on the roads when the run begins. Each zone works that out for all the roads that it sees. */
final class Opening {

    final List<Car> own = new ArrayList<>();
    final List<Body> watched = new ArrayList<>();

    private final Town town;
    private final int zone;
    private final Consumer<Entrant> displaced;
    private final Map<Integer, List<Body>> hazardsByLane = new TreeMap<>();

    /** {@code displaced} takes the zone's vehicles whose place a hazard has, and who enter as soon as there is room. */
    Opening(Town town, int zone, Consumer<Entrant> displaced) {
        this.town = town;
        this.zone = zone;
        this.displaced = displaced;
        town.hazards.atStart(town).forEach(this::place);
        for (Wanderers.Stock stock : town.wanderers.stocks()) {
            if (town.zoning.isSeenFrom(zone, stock.lane().road())) {
                town.wanderers.place(town, stock, this::place);
            }
        }
    }

    private void place(Entrant entrant) {
        Car car = entrant.car();
        Road road = car.itinerary.road(0);
        Lane lane = road.lanes().get(entrant.start().lane());
        Body body = car.body;
        body.frontM = entrant.frontM();
        body.course = Course.unclaimed(town.table, lane);
        boolean isOwn = town.zoning.zoneOf(road) == zone;
        boolean fits = body.driver.parked() || body.frontM >= body.lengthM();
        if (!fits || hazardsByLane.getOrDefault(lane.id(), List.of()).stream().anyMatch(other -> crowds(body, other))) {
            if (isOwn) {
                displaced.accept(entrant);
            }
            return;
        }
        if (body.hazard >= 0) {
            hazardsByLane.computeIfAbsent(lane.id(), id -> new ArrayList<>()).add(body);
        }
        if (isOwn) {
            body.course = car.itinerary.courseFrom(lane);
            own.add(car);
        } else if (town.zoning.isSeenFrom(zone, road)) {
            watched.add(body);
        }
    }

    private static boolean crowds(Body one, Body other) {
        Body ahead = one.frontM > other.frontM ? one : other;
        Body behind = one.frontM > other.frontM ? other : one;
        return ahead.frontM - ahead.lengthM() - behind.frontM < behind.driver.minGapM();
    }
}
