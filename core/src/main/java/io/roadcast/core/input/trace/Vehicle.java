package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import java.util.Optional;

/** What a file says of a vehicle as a whole. */
final class Vehicle {

    /** Its place among the vehicles, in the order in which the file first names them. */
    final int index;

    String name;

    private final String hazard;
    private final int firstLine;
    private Optional<Boolean> equipped = Optional.empty();
    private int equippedLine;

    /** The hazard is empty for an ordinary vehicle. */
    Vehicle(int index, String name, String hazard, int firstLine) {
        this.index = index;
        this.name = name;
        this.hazard = hazard;
        this.firstLine = firstLine;
    }

    Optional<Boolean> equipped() {
        return equipped;
    }

    Optional<String> hazard() {
        return hazard.isEmpty() ? Optional.empty() : Optional.of(hazard);
    }

    void confirmHazard(String rowHazard, Problems problems) {
        if (!rowHazard.equals(hazard)) {
            throw changed(Column.HAZARD, quote(rowHazard), quote(hazard), firstLine, problems);
        }
    }

    void confirmEquipped(boolean hasRadio, Problems problems) {
        if (equipped.isEmpty()) {
            equipped = Optional.of(hasRadio);
            equippedLine = problems.line();
        } else if (equipped.get() != hasRadio) {
            throw changed(Column.EQUIPPED, hasRadio, !hasRadio, equippedLine, problems);
        }
    }

    private RuntimeException changed(Column column, Object now, Object before, int lineBefore, Problems problems) {
        return problems.here(column.label() + " of vehicle " + quote(name) + " is " + now + " here, but " + before
                + " on line " + lineBefore + "; give it one value in all the vehicle's rows");
    }
}
