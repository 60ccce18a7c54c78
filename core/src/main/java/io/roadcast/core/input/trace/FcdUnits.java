package io.roadcast.core.input.trace;

import io.roadcast.core.trace.Row;
import java.util.ArrayList;
import java.util.List;

/** Decides whether the x and y of floating-car data are metres or degrees. SUMO gives both the same names. */
final class FcdUnits {

    /** In degrees a second this is 330 m/s at the equator; in metres a second nothing drives so slowly. */
    private static final double MAX_PACE_OF_DEGREES = 0.003;

    private static final double MIN_PACE_OF_METRES = 0.03;
    private static final double US_PER_SECOND = 1e6;

    private final List<Row> lastRows = new ArrayList<>();
    private double moved;
    private double movingSeconds;

    /** SUMO writes metres with two decimals, which in degrees would be a kilometre. */
    private boolean finerThanHundredths;

    /** Takes the vehicles' first rows in the order of their indexes. */
    void note(Vehicle vehicle, Row row) {
        finerThanHundredths |= Math.rint(row.xM * 100) / 100 != row.xM || Math.rint(row.yM * 100) / 100 != row.yM;
        if (vehicle.index == lastRows.size()) {
            lastRows.add(row);
            return;
        }
        Row last = lastRows.set(vehicle.index, row);
        double distance = last.distanceM(row);
        if (distance > 0 && last.timeUs != row.timeUs) {
            moved += distance;
            movingSeconds += Math.abs(row.timeUs - last.timeUs) / US_PER_SECOND;
        }
    }

    /** The rows are in range if each could be a longitude and a latitude. */
    boolean areDegrees(FcdOptions options, boolean inRange, Problems problems) {
        // NaN if nothing moves, which is neither fast nor slow.
        double pace = moved / movingSeconds;
        boolean surelyMetres = !inRange || pace > MIN_PACE_OF_METRES;
        if (options.isOn(FcdOptions.GEO)) {
            if (surelyMetres) {
                problems.warn("x and y are read as metres, as they cannot be degrees; SUMO writes metres in spite of"
                        + " --fcd-output.geo if its network has no projection");
            }
            return !surelyMetres;
        }
        if (options.areRecorded() || surelyMetres || !finerThanHundredths) {
            return false;
        }
        if (pace < MAX_PACE_OF_DEGREES) {
            return true;
        }
        throw problems.inFile("x and y may be metres or degrees, as SUMO's header is missing and the vehicles hardly"
                + " move; put <!-- <fcd-output.geo value=\"true\"/> --> above <fcd-export> for degrees, or the same"
                + " with \"false\" for metres");
    }
}
