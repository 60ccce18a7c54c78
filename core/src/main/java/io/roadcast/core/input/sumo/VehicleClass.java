package io.roadcast.core.input.sumo;

import io.roadcast.core.lane.Lane;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** SUMO's classes of motor vehicles on roads, with the defaults that it gives their types. */
enum VehicleClass {
    /** First, so that its bit is {@link VehicleType#PASSENGER}. */
    PASSENGER(5, 2.6, 4.5, 200, 0.1),
    PRIVATE(5, 2.6, 4.5, 200, 0.1),
    VIP(5, 2.6, 4.5, 200, 0.1),
    HOV(5, 2.6, 4.5, 200, 0.1),
    EVEHICLE(5, 2.6, 4.5, 200, 0.1),
    CUSTOM1(5, 2.6, 4.5, 200, 0.1),
    CUSTOM2(5, 2.6, 4.5, 200, 0.1),
    TAXI(5, 2.6, 4.5, 200, 0.05),
    AUTHORITY(5, 2.6, 4.5, 200, 0),
    ARMY(5, 2.6, 4.5, 200, 0),
    EMERGENCY(6.5, 2.6, 4.5, 200, 0),
    DELIVERY(6.5, 2.6, 4.5, 200, 0.05),
    TRUCK(7.1, 1.3, 4, 130, 0.05),
    TRAILER(16.5, 1.1, 4, 130, 0.05),
    BUS(12, 1.2, 4, 100, 0),
    COACH(14, 2, 4, 100, 0.05),
    MOTORCYCLE(2.2, 6, 10, 200, 0.1),
    MOPED(2.1, 1.1, 7, 60, 0.1),
    /** It may use every lane. Last, since it has no bit of its own. */
    IGNORING(5, 2.6, 4.5, 200, 0);

    private static final long ALL_BITS = (1L << (values().length - 1)) - 1;

    private static final List<String> OTHERS = List.of(StringUtils.split(
            "pedestrian bicycle scooter wheelchair tram rail_urban rail rail_electric rail_fast subway cable_car ship"
                    + " container aircraft drone lightrail cityrail rail_slow"));

    private static final Map<String, VehicleClass> BY_NAME = byName();

    final double lengthM;
    final double accelerationMps2;
    final double brakingMps2;
    final double maxSpeedMps;
    final double speedDeviation;

    VehicleClass(double lengthM, double accelerationMps2, double brakingMps2, int maxKmh, double speedDeviation) {
        this.lengthM = lengthM;
        this.accelerationMps2 = accelerationMps2;
        this.brakingMps2 = brakingMps2;
        this.maxSpeedMps = maxKmh / 3.6;
        this.speedDeviation = speedDeviation;
    }

    private static Map<String, VehicleClass> byName() {
        Map<String, VehicleClass> byName = new HashMap<>(Map.of(
                "public_transport", BUS,
                "public_emergency", EMERGENCY,
                "public_authority", AUTHORITY,
                "public_army", ARMY,
                "transport", TRUCK));
        Arrays.stream(values()).forEach(value -> byName.put(value.toString(), value));
        return byName;
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    long bits() {
        return this == IGNORING ? Lane.ALL_CLASSES : 1L << ordinal();
    }

    /** The class of a type; empty if it is no motor vehicle on a road. */
    static Optional<VehicleClass> of(Element type) {
        String name = type.keyword("vClass", "passenger");
        if (!BY_NAME.containsKey(name) && !OTHERS.contains(name)) {
            Set<String> known = new HashSet<>(BY_NAME.keySet());
            known.addAll(OTHERS);
            throw type.unknown("vClass", name, known);
        }
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** The classes that a lane or a connection admits. As in SUMO, allow overrules disallow. */
    static long admittedBy(Element element, Omissions omissions) {
        boolean allows = element.has("allow");
        long listed = 0;
        for (String word : element.words(allows ? "allow" : "disallow")) {
            String name = word.toLowerCase(Locale.ROOT);
            VehicleClass known = BY_NAME.get(name);
            if (name.equals("all")) {
                listed = ALL_BITS;
            } else if (known == null && !OTHERS.contains(name)) {
                omissions.ignore("the vehicle classes", word);
            } else if (known != null && known != IGNORING) {
                listed |= known.bits();
            }
        }
        long admitted = allows ? listed : ALL_BITS & ~listed;
        return admitted == ALL_BITS ? Lane.ALL_CLASSES : admitted;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
