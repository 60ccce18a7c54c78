package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import io.roadcast.core.trace.OptionalColumn;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;

/** One vehicle's rows in the order of the file. */
final class VehicleRows {

    String name;
    final IntArrayList lines = new IntArrayList();
    final LongArrayList timesUs = new LongArrayList();

    /** Metres, or longitude until {@link GeoPositions} has projected it. */
    final DoubleArrayList east = new DoubleArrayList();

    /** Metres, or latitude until {@link GeoPositions} has projected it. */
    final DoubleArrayList north = new DoubleArrayList();

    final OptionalColumn speedsMps = new OptionalColumn();
    final OptionalColumn headingsDeg = new OptionalColumn();
    final OptionalColumn rangesForwardM = new OptionalColumn();
    final OptionalColumn rangesBackwardM = new OptionalColumn();

    private final String hazard;
    private Optional<Boolean> equipped = Optional.empty();
    private int equippedLine;

    /** The hazard is empty for an ordinary vehicle. */
    VehicleRows(String name, String hazard) {
        this.name = name;
        this.hazard = hazard;
    }

    int size() {
        return lines.size();
    }

    void confirmHazard(String rowHazard, Problems problems) {
        if (!rowHazard.equals(hazard)) {
            throw changed(Column.HAZARD, quote(rowHazard), quote(hazard), lines.getInt(0), problems);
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

    /** Sorts the rows and drops those that are doubled. */
    Track toTrack(long id, long originUs, Problems problems) {
        int[] order = new int[size()];
        Arrays.setAll(order, row -> row);
        IntArrays.mergeSort(order, (first, second) -> Long.compare(timesUs.getLong(first), timesUs.getLong(second)));
        TrackBuilder track = Track.builder(id, name);
        int kept = -1;
        for (int row : order) {
            if (kept < 0 || timesUs.getLong(row) != timesUs.getLong(kept)) {
                track.row(timesUs.getLong(row) - originUs, east.getDouble(row), north.getDouble(row))
                        .speed(speedsMps.get(row))
                        .heading(headingsDeg.get(row))
                        .ranges(rangesForwardM.get(row), rangesBackwardM.get(row));
                kept = row;
            } else if (!Arrays.equals(values(row), values(kept))) {
                throw problems.at(
                        lines.getInt(row),
                        "vehicle " + quote(name) + " has a different row for the same time on line "
                                + lines.getInt(kept) + "; remove one, or give the times more digits");
            }
        }
        equipped.ifPresent(track::equipped);
        return hazard.isEmpty() ? track.build() : track.hazard(hazard).build();
    }

    private double[] values(int row) {
        return new double[] {
            east.getDouble(row),
            north.getDouble(row),
            speedsMps.get(row),
            headingsDeg.get(row),
            rangesForwardM.get(row),
            rangesBackwardM.get(row)
        };
    }

    private RuntimeException changed(Column column, Object now, Object before, int lineBefore, Problems problems) {
        return problems.here(column.label() + " of vehicle " + quote(name) + " is " + now + " here, but " + before
                + " on line " + lineBefore + "; give it one value in all the vehicle's rows");
    }
}
