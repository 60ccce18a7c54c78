package io.roadcast.core.input.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * The columns of a trace, with the {@linkplain Cells#key keys} of the names they go by. A second list has the names
 * that count only where no better one is there, the best first.
 */
enum Column {
    TIME(
            "time t timestamp datetime simtime simulationtime timesteptime elapsedtime epoch epochtime unixtime",
            "utctime utcdatetime gpstime gpsdatetime gpstimestamp fixtime positiontime recordedat devicetime eventtime"
                    + " localtime timeofday utc"),
    DATE("date", "utcdate gpsdate localdate"),
    ID(
            "id vehicleid vehicle vehid veh carid car trackid nodeid",
            "vehiclename vehiclenumber vehicleno vin plate licenseplate licenceplate numberplate registration taxiid"
                    + " busid truckid assetid unitid deviceid imei devicename device trackerid driverid userid tripid"),
    X("x posx xpos positionx xposition vehiclex easting"),
    Y("y posy ypos positiony yposition vehicley northing"),
    LAT("lat latitude", "latitudens gpslat gpslatitude"),
    LON("lon lng long longitude", "longitudeew gpslon gpslng gpslongitude"),
    NORTH_SOUTH("", "ns northsouth latns latdir latref lathemisphere latitudedirection latituderef latitudehemisphere"),
    EAST_WEST(
            "",
            "ew eastwest lonew londir longdir lonref lonhemisphere longitudedirection longituderef"
                    + " longitudehemisphere"),
    SPEED("speed velocity vehiclespeed", "gpsspeed groundspeed"),
    HEADING("heading bearing course vehicleangle", "gpsheading gpsbearing"),
    RANGE_FORWARD("rangeforward forwardrange rangefwd"),
    RANGE_BACKWARD("rangebackward backwardrange rangebwd"),
    EQUIPPED("equipped"),
    HAZARD("hazard");

    private final String keys;
    private final String lesserKeys;

    Column(String keys) {
        this(keys, "");
    }

    Column(String keys, String lesserKeys) {
        this.keys = keys;
        this.lesserKeys = lesserKeys;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> keys() {
        return List.of(StringUtils.split(keys));
    }

    List<String> lesserKeys() {
        return List.of(StringUtils.split(lesserKeys));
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
            case DATE, ID, NORTH_SOUTH, EAST_WEST, EQUIPPED, HAZARD -> List.of();
        };
    }
}
