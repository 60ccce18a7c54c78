package io.roadcast.core.input.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The vehicles that a file has named so far. */
final class Vehicles {

    static final int MAX = 1_000_000;

    private static final int MAX_NAME_CHARS = 200;

    private final Problems problems;
    private final Map<String, Vehicle> byName = new HashMap<>();
    private final List<Vehicle> inOrder = new ArrayList<>();

    Vehicles(Problems problems) {
        this.problems = problems;
    }

    /** The hazard is empty for an ordinary vehicle. */
    Vehicle named(String name, String hazard) {
        Vehicle vehicle = byName.get(name);
        if (vehicle != null) {
            vehicle.confirmHazard(hazard, problems);
            return vehicle;
        }
        if (name.isEmpty()) {
            throw problems.here("id is empty; expected the vehicle's name or number in every row");
        }
        checkName(Column.ID, name);
        checkName(Column.HAZARD, hazard);
        if (inOrder.size() == MAX) {
            throw problems.here("more vehicles than the limit of " + MAX);
        }
        vehicle = new Vehicle(inOrder.size(), name, hazard, problems.line());
        byName.put(name, vehicle);
        inOrder.add(vehicle);
        return vehicle;
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    /** By {@link Vehicle#index}. */
    List<Vehicle> all() {
        return inOrder;
    }

    private void checkName(Column column, String name) {
        if (name.contains("\n") || name.contains("\r")) {
            throw problems.inCell(column, name, "spans several lines; is a closing quote missing?");
        }
        if (name.length() > MAX_NAME_CHARS) {
            throw problems.inCell(column, name, "is longer than the limit of " + MAX_NAME_CHARS + " characters");
        }
    }
}
