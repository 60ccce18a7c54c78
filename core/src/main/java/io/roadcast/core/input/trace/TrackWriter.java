package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.RowLayout;
import io.roadcast.core.trace.Trace;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackEncoder;
import io.roadcast.core.trace.VehicleIds;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes tracks one after the other. The engine knows no vehicle that leaves and comes back, so each return is a track
 * with a name of its own.
 */
final class TrackWriter implements AutoCloseable {

    /** So many fit in one mapping. */
    private static final int MAX_ROWS_PER_TRACK = 30_000_000;

    private record Stay(Vehicle vehicle, String name, TrackEncoder encoder) {}

    private final RowLayout layout;
    private final Vehicles vehicles;
    private final Problems problems;
    private final Spool spool;
    private final List<Stay> stays = new ArrayList<>();
    private final List<String> returned = new ArrayList<>();
    private int stayNumber;
    private boolean finished;

    TrackWriter(RowLayout layout, Vehicles vehicles, Spool.Room room, Problems problems) {
        this.layout = layout;
        this.vehicles = vehicles;
        this.problems = problems;
        spool = new Spool(room, problems);
    }

    /** Ends the track before, which has a row. A vehicle's tracks follow each other. */
    void begin(int vehicleIndex) {
        Vehicle vehicle = vehicles.all().get(vehicleIndex);
        boolean returns = !stays.isEmpty() && current().vehicle().index == vehicleIndex;
        endTrack();
        if (stays.size() == Vehicles.MAX) {
            throw problems.inFile("more vehicles than the limit of " + Vehicles.MAX + ", as each return counts as one");
        }
        stayNumber = returns ? stayNumber + 1 : 1;
        String name = returns ? vehicle.name + " (" + stayNumber + ")" : vehicle.name;
        if (returns && vehicles.has(name)) {
            throw problems.inFile("vehicle " + quote(vehicle.name) + " returns as " + quote(name)
                    + ", which is another vehicle's id; rename that one");
        }
        if (returns) {
            returned.add(quote(name));
        }
        stays.add(new Stay(vehicle, name, new TrackEncoder(layout, spool)));
    }

    void add(Row row) {
        Stay stay = current();
        if (stay.encoder().rowCount() == MAX_ROWS_PER_TRACK) {
            throw problems.inFile(
                    "vehicle " + quote(stay.name()) + " has more rows than the limit of " + MAX_ROWS_PER_TRACK);
        }
        stay.encoder().add(row);
    }

    Trace finish() {
        endTrack();
        long[] ids = VehicleIds.of(stays.stream().map(Stay::name).toList());
        List<Track> tracks = new ArrayList<>();
        long start = 0;
        for (Stay stay : stays) {
            LongBuffer words = spool.slice(start, stay.encoder().rowCount() * layout.words());
            start += words.capacity();
            Vehicle vehicle = stay.vehicle();
            tracks.add(
                    stay.encoder().track(words, ids[tracks.size()], stay.name(), vehicle.equipped(), vehicle.hazard()));
        }
        if (!returned.isEmpty()) {
            problems.warn("vehicles that vanish or are teleported come back as new vehicles, which know of no earlier"
                    + " warning: " + Problems.list(returned));
        }
        finished = true;
        return new Trace(tracks);
    }

    @Override
    public void close() {
        if (finished) {
            spool.close();
        } else {
            spool.discard();
        }
    }

    private void endTrack() {
        if (!stays.isEmpty()) {
            current().encoder().end();
        }
    }

    private Stay current() {
        return stays.get(stays.size() - 1);
    }
}
