package io.roadcast.protocol.bipp;

import io.roadcast.core.random.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Cars that enter at the edge of the map at random times, stop and start at random, and turn at random. */
final class RandomPatterns {

    private final Random random;

    private RandomPatterns(int seed) {
        random = new Random(RandomStream.combine(7, seed));
    }

    /** The paper's road, with 20 to 1,000 cars in 1,000 rounds. Sparse traffic is the hardest, and the likeliest. */
    static Pattern road(int seed) {
        RandomPatterns dice = new RandomPatterns(seed);
        int cars = (int) Math.round(20 * Math.pow(50, dice.random.nextDouble()));
        int safety = dice.between(10, 40);
        int place = dice.random.nextBoolean() ? 49 : dice.between(42, 56);
        int operating = dice.random.nextBoolean() ? dice.between(safety, 48) : dice.between(49, 60);
        return dice.pattern(Town.road(99), cars, 1000, place, safety, operating);
    }

    /** A crossroads for an even seed, and a grid of up to 3 by 3 junctions for an odd one. */
    static Pattern town(int seed) {
        RandomPatterns dice = new RandomPatterns(seed);
        Town town = seed % 2 == 0
                ? Town.grid(1, 1, 0, dice.between(30, 60))
                : Town.grid(dice.between(2, 3), dice.between(2, 3), dice.between(6, 35), dice.between(10, 45));
        int cars = (int) Math.round(20 * Math.pow(15, dice.random.nextDouble()));
        int safety = dice.between(3, 25);
        return dice.pattern(town, cars, 500, dice.random.nextInt(town.size()), safety, safety + dice.between(0, 45));
    }

    private Pattern pattern(Town town, int cars, int rounds, int place, int safety, int operating) {
        int start = between(60, 150);
        int last = Math.min(rounds, start + (cars > 300 ? 200 : between(300, 800)));
        List<Trip> trips = new ArrayList<>();
        for (int id = 1; id <= cars; id++) {
            trips.add(trip(town, id, random.nextInt(rounds), last + 2));
        }
        // Whoever is nearest reports. An extra car makes sure that somebody is there.
        trips.add(trip(town, cars + 1, start - between(1, 55), last + 2));
        Trip reporter = trips.stream()
                .filter(car -> car.existsIn(start))
                .min(Comparator.comparingInt(car -> town.hops(car.nodeIn(start), place)))
                .orElseGet(() -> trips.get(0));
        Pattern.Alert alert = new Pattern.Alert(place, reporter.id(), start, last, safety, operating);
        return new Pattern(town, trips, alert, between(4, 20));
    }

    private Trip trip(Town town, long id, int firstRound, int lastRound) {
        int[] entries = town.deadEnds();
        int from = entries[random.nextInt(entries.length)];
        Trip trip = new Trip(town, id, firstRound, from);
        double pauseChance = random.nextInt(4) == 0 ? 0 : random.nextDouble() / 2;
        double stopChance = random.nextInt(3) == 0 ? 0.04 : 0;
        do {
            trip.waits(random.nextDouble() < pauseChance ? 1 : 0);
            trip.waits(random.nextDouble() < stopChance ? between(2, 60) : 0);
            List<Integer> ways = new ArrayList<>(town.neighboursOf(trip.lastNode()));
            boolean turnsRound = ways.size() > 2 && random.nextInt(8) == 0;
            if (!turnsRound) {
                ways.remove(Integer.valueOf(from));
            }
            from = trip.lastNode();
            trip.to(ways.get(random.nextInt(ways.size())));
        } while (town.neighboursOf(trip.lastNode()).size() > 1 && trip.lastRound() <= lastRound);
        return trip.waits(random.nextInt(3));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
