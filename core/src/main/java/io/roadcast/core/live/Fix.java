package io.roadcast.core.live;

import io.roadcast.core.random.RandomStream;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.regex.Pattern;

/**
 * A real vehicle's position, as it takes effect at the start of a step.
 *
 * @param speedMps over the way from its report before, by the reports' own times
 * @param entering whether the vehicle is not in the run until now
 */
public record Fix(long step, String vehicle, double xM, double yM, double speedMps, boolean entering) {

    /** The ids from here on lie above those of all other vehicles, and below those of roadside units. */
    private static final long FIRST_ID = 1_500_000_000_000_000L;

    private static final long IDS = 500_000_000_000_000L;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[0-9]+(\\.0)?");

    /**
     * Its name in the results. A plain number could be that of a simulated vehicle, and one written as 7.0 would come
     * back from the log as 7.
     */
    public static String nameFor(String reportedId) {
        return WHOLE_NUMBER.matcher(reportedId).matches() ? "gps-" + reportedId : reportedId;
    }

    /** It follows from the name alone, so nobody has to hand ids out. */
    public static long idOf(String name) {
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = RandomStream.combine(hash, name.charAt(i));
        }
        return FIRST_ID + Math.floorMod(hash, IDS);
    }

    public static boolean isFed(long id) {
        return id >= FIRST_ID && id < FIRST_ID + IDS;
    }

    public void write(WireWriter out) {
        out.writeLong(step);
        out.writeText(vehicle);
        out.writeDouble(xM);
        out.writeDouble(yM);
        out.writeDouble(speedMps);
        out.writeBoolean(entering);
    }

    public static Fix read(WireReader in) {
        return new Fix(
                in.readLong(), in.readText(), in.readDouble(), in.readDouble(), in.readDouble(), in.readBoolean());
    }
}
