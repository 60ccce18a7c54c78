package io.roadcast.core.input.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The columns of a trace, with the {@linkplain Cells#key keys} of the names they go by. */
enum Column {
    TIME("time t timestamp datetime simtime simulationtime timesteptime elapsedtime epoch epochtime unixtime"),
    ID("id vehicleid vehicle vehid veh carid car trackid nodeid"),
    X("x posx xpos positionx xposition vehiclex easting"),
    Y("y posy ypos positiony yposition vehicley northing"),
    LAT("lat latitude"),
    LON("lon lng long longitude"),
    SPEED("speed velocity vehiclespeed"),
    HEADING("heading bearing course vehicleangle"),
    RANGE_FORWARD("rangeforward forwardrange rangefwd"),
    RANGE_BACKWARD("rangebackward backwardrange rangebwd"),
    EQUIPPED("equipped"),
    HAZARD("hazard");

    private final String keys;

    Column(String keys) {
        this.keys = keys;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> keys() {
        return List.of(keys.split(" "));
    }

    Optional<Unit> unit(String key) {
        if (key.isEmpty() || Unit.UNSTATED.isSpelt(key)) {
            return Optional.of(Unit.UNSTATED);
        }
        return units().stream().filter(unit -> unit.isSpelt(key)).findFirst();
    }

    /** The end of a message about a unit that this column does not take. */
    String expectedUnits() {
        return units().isEmpty()
                ? "expected none"
                : units().stream().map(Unit::symbol).collect(Collectors.joining(", ", "expected one of ", ""));
    }

    private List<Unit> units() {
        return switch (this) {
            case TIME ->
                List.of(Unit.SECOND, Unit.MILLISECOND, Unit.MICROSECOND, Unit.NANOSECOND, Unit.MINUTE, Unit.HOUR);
            case X, Y, RANGE_FORWARD, RANGE_BACKWARD ->
                List.of(Unit.METRE, Unit.KILOMETRE, Unit.CENTIMETRE, Unit.FOOT, Unit.MILE);
            case SPEED ->
                List.of(Unit.METRE_A_SECOND, Unit.KILOMETRE_AN_HOUR, Unit.MILE_AN_HOUR, Unit.FOOT_A_SECOND, Unit.KNOT);
            case LAT, LON, HEADING -> List.of(Unit.DEGREE, Unit.RADIAN);
            case ID, EQUIPPED, HAZARD -> List.of();
        };
    }
}
