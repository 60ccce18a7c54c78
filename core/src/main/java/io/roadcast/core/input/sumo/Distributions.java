package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Mix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The things of one kind that have a name: single ones, and distributions over them. */
final class Distributions<T> {

    private static final double MAX_WEIGHT = 1e12;

    private final String what;
    private final Map<String, Mix<T>> byId = new HashMap<>();
    private final Map<String, Double> weightsById = new HashMap<>();

    Distributions(String what) {
        this.what = what;
    }

    /** Gives it the id if that is free. */
    void offer(String id, T item) {
        byId.putIfAbsent(id, Mix.of(item));
    }

    void remove(String id) {
        byId.remove(id);
    }

    void define(Element element, T item) {
        element.define(byId, Mix.of(item));
        weightsById.put(element.text("id"), weightOf(element));
    }

    /** As in SUMO, it must have been defined before. */
    Mix<T> named(Element user, String id) {
        Mix<T> found = byId.get(id);
        if (found == null) {
            throw user.unknown(what, id, byId.keySet());
        }
        return found;
    }

    /**
     * Reads a distribution.
     *
     * @param listing the attribute that names members
     * @param members gives what a nested element of the kind {@code memberKind} stands for
     */
    Mix<T> readMix(Element distribution, String listing, String memberKind, Function<Element, Mix<T>> members) {
        List<T> items = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        List<String> ids = distribution.words(listing);
        List<String> given = distribution.words("probabilities");
        for (int index = 0; index < ids.size(); index++) {
            double weight = given.isEmpty()
                    ? weightsById.getOrDefault(ids.get(index), 1.0)
                    : given.size() == ids.size() ? Element.parse(given.get(index)) : Double.NaN;
            if (Double.isNaN(weight) || weight < 0 || weight > MAX_WEIGHT) {
                throw distribution.expected("probabilities", "a number from 0 up for each of its " + listing);
            }
            add(distribution, named(distribution, ids.get(index)), weight, items, weights);
        }
        for (Element member : distribution.children(memberKind)) {
            add(distribution, members.apply(member), weightOf(member), items, weights);
        }
        if (items.isEmpty()) {
            throw distribution.fault("has no " + what + " with a probability above 0");
        }
        return new Mix<>(items, weights);
    }

    void defineMix(Element distribution, Mix<T> mix) {
        distribution.define(byId, mix);
    }

    private static double weightOf(Element element) {
        return element.number("probability", 0, MAX_WEIGHT, 1);
    }

    private void add(Element distribution, Mix<T> member, double weight, List<T> items, List<Double> weights) {
        double total = member.weights().stream().reduce(0.0, Double::sum);
        for (int index = 0; weight > 0 && index < member.items().size(); index++) {
            items.add(member.items().get(index));
            weights.add(weight * (member.weights().get(index) / total));
        }
        if (items.size() > Limits.NESTED_ELEMENTS) {
            throw distribution.fault("has more than the limit of " + Limits.NESTED_ELEMENTS + " members");
        }
    }
}
