package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Trip;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.Lane;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** How a vehicle sets out, and where it leaves its last road. */
record Ends(Ends.Choice lane, Ends.Choice position, Ends.Choice speed, Ends.Choice arrival) {

    enum Rule {
        /** The number that goes with it. */
        GIVEN,
        RANDOM,
        /** The first lane, the start of the road, standing, the end of the road. */
        USUAL,
        /** The best lane, the highest safe speed. */
        BEST,
        /** At the speed limit. */
        LIMIT,
        /** At the first stop. */
        STOP
    }

    record Choice(Rule rule, double number) {}

    /** Hands out a vehicle's random numbers, one for each purpose. */
    interface Dice {
        double uniform(int purpose);
    }

    private static final Map<String, Rule> LANES = Map.of(
            "first",
            Rule.USUAL,
            "random",
            Rule.RANDOM,
            "best",
            Rule.BEST,
            "best_prob",
            Rule.BEST,
            "free",
            Rule.BEST,
            "allowed",
            Rule.BEST);
    private static final Map<String, Rule> POSITIONS = Map.of(
            "base",
            Rule.USUAL,
            "free",
            Rule.USUAL,
            "last",
            Rule.USUAL,
            "random",
            Rule.RANDOM,
            "random_free",
            Rule.RANDOM,
            "stop",
            Rule.STOP);
    private static final Map<String, Rule> SPEEDS = Map.of(
            "random",
            Rule.RANDOM,
            "speedlimit",
            Rule.LIMIT,
            "max",
            Rule.BEST,
            "desired",
            Rule.BEST,
            "last",
            Rule.BEST,
            "avg",
            Rule.BEST);
    private static final Map<String, Rule> ARRIVALS = Map.of("max", Rule.USUAL, "random", Rule.RANDOM);

    /** For each word that is only approximated, the one that stands in. */
    private static final Map<String, String> STAND_INS = Map.of(
            "departLane=best_prob",
            "best",
            "departLane=free",
            "best",
            "departLane=allowed",
            "best",
            "departPos=free",
            "base",
            "departPos=last",
            "base",
            "departPos=random_free",
            "random",
            "departSpeed=desired",
            "max",
            "departSpeed=last",
            "max",
            "departSpeed=avg",
            "max");

    private static final Choice USUAL = new Choice(Rule.USUAL, 0);

    static Ends of(Element vehicle, Omissions omissions) {
        Ends ends = new Ends(
                choice(vehicle, "departLane", LANES, omissions),
                choice(vehicle, "departPos", POSITIONS, omissions),
                choice(vehicle, "departSpeed", SPEEDS, omissions),
                choice(vehicle, "arrivalPos", ARRIVALS, omissions));
        if (ends.lane.rule == Rule.GIVEN) {
            vehicle.whole("departLane", 0, Limits.EDGE_LANES - 1);
        }
        if (ends.speed.rule == Rule.GIVEN) {
            vehicle.number("departSpeed", 0, 1000);
        }
        return ends;
    }

    private static Choice choice(Element vehicle, String name, Map<String, Rule> words, Omissions omissions) {
        String word = vehicle.keyword(name, "");
        if (word.isEmpty()) {
            return USUAL;
        }
        Rule rule = words.get(word);
        if (rule != null) {
            String standIn = STAND_INS.get(name + "=" + word);
            if (standIn != null) {
                omissions.note(vehicle.place(), name + "=\"" + word + "\" is taken as \"" + standIn + "\"");
            }
            return new Choice(rule, 0);
        }
        double number = Element.parse(word);
        if (!Double.isFinite(number)) {
            throw vehicle.expected(name, "a number or one of " + String.join(", ", new TreeSet<>(words.keySet())));
        }
        return new Choice(Rule.GIVEN, number);
    }

    /** Why a vehicle of the class cannot set out like this; empty if it can. */
    Optional<String> obstacle(Street first, VehicleClass vehicleClass) {
        boolean open = lane.rule != Rule.GIVEN
                || first.lane((int) lane.number)
                        .filter(given -> given.admits(vehicleClass.bits()))
                        .isPresent();
        return open
                ? Optional.empty()
                : Optional.of("edge " + Place.quoted(first.road().name()) + " has no departLane " + (int) lane.number
                        + " for the class " + vehicleClass);
    }

    Trip.Start start(Street first, VehicleClass vehicleClass, VehicleType type, List<Trip.Stop> stops, Dice dice) {
        List<Lane> open = first.lanesFor(vehicleClass);
        int index = switch (lane.rule) {
            case GIVEN -> (int) lane.number - first.firstLane();
            case RANDOM -> open.get((int) (dice.uniform(0) * open.size())).index();
            case BEST -> Trip.Start.BEST_LANE;
            default -> open.get(0).index();
        };
        double frontM = switch (position.rule) {
            case GIVEN -> first.alongM(position.number);
            case RANDOM -> dice.uniform(1) * first.road().lengthM();
            default -> 0;
        };
        if (position.rule == Rule.STOP
                && !stops.isEmpty()
                && stops.get(0).road() == first.road().id()) {
            return new Trip.Start(stops.get(0).lane(), stops.get(0).toM(), 0);
        }
        double limitMps = (index < 0 ? open.get(0) : first.road().lanes().get(index)).limitMps();
        double speedMps = switch (speed.rule) {
            case GIVEN -> speed.number;
            case RANDOM -> dice.uniform(2) * limitMps;
            case LIMIT -> limitMps;
            default -> 0;
        };
        return new Trip.Start(
                index,
                frontM,
                speed.rule == Rule.BEST ? Double.POSITIVE_INFINITY : Math.min(speedMps, type.maxSpeedMps()));
    }

    double arrivalM(Street last, Dice dice) {
        return switch (arrival.rule) {
            case GIVEN -> last.alongM(arrival.number);
            case RANDOM -> dice.uniform(3) * last.road().lengthM();
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
