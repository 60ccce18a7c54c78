package io.roadcast.core.stage;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import java.util.Locale;

/** Names one stage of a run. */
public record Address(Service service, int zone) implements Comparable<Address> {

    /** Not a stage: whoever hosts the metrics stages keeps what they send here. */
    public static final Address RESULTS = new Address(Service.METRICS, -1);

    private static final List<Service> SERVICES = List.of(Service.values());

    /** A number that is unique in a run, and from 0 up to four times the zone count for a stage. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return zone * SERVICES.size() + service.ordinal();
    }

    @Override
    public int compareTo(Address other) {
        return Integer.compare(index(), other.index());
    }

    public void write(WireWriter out) {
        out.writeInt(index());
    }

    public static Address read(WireReader in) {
        int index = in.readInt();
        return new Address(SERVICES.get(Math.floorMod(index, SERVICES.size())), Math.floorDiv(index, SERVICES.size()));
    }

    @Override
    public String toString() {
        return service.name().toLowerCase(Locale.ROOT) + "-service, zone " + zone;
    }
}
