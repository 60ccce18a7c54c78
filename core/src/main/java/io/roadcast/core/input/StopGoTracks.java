package io.roadcast.core.input;

import io.roadcast.core.BadInputException;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.StopGoSpec;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;
import java.util.List;
import java.util.stream.LongStream;

/** The traffic of Sun and Garcia-Molina's appendix E.1, written out as a trace. */
final class StopGoTracks {

    /** A vehicle pauses once after every 1 to this many moves. */
    private static final int SPEEDS = 8;

    /** Vehicles times nodes, which bounds the rows held in memory. */
    private static final long MAX_MOVES = 10_000_000;

    private final StopGoSpec spec;
    private final boolean twoWay;
    private final long moves;
    private final RandomStream random;

    private StopGoTracks(StopGoSpec spec, MapSpec.Highway highway, long seed) {
        this.spec = spec;
        twoWay = highway.twoWay();
        moves = Math.round(highway.lengthM() / spec.nodeLengthM());
        random = new RandomStream(seed, "stop-go");
        if (Math.abs(moves * spec.nodeLengthM() - highway.lengthM()) > 1e-6) {
            throw new BadInputException("traffic.nodeLength: expected a length that divides the highway's "
                    + highway.lengthM() + " m, found " + spec.nodeLengthM() + " m.");
        }
    }

    static List<Track> of(Scenario scenario, StopGoSpec spec) {
        if (!(scenario.map() instanceof MapSpec.Highway highway)) {
            throw new BadInputException(
                    "map: the stop-go model needs a highway, as in map: {highway: {length: 980 m}}.");
        }
        StopGoTracks tracks = new StopGoTracks(spec, highway, scenario.seed());
        long vehicles = scenario.traffic().vehicles().orElseThrow();
        if (vehicles * tracks.moves > MAX_MOVES) {
            throw new BadInputException("traffic.vehicles: with stop-go on this highway the limit is "
                    + MAX_MOVES / tracks.moves + ", found " + vehicles + ".");
        }
        return LongStream.rangeClosed(1, vehicles).mapToObj(tracks::track).toList();
    }

    private Track track(long id) {
        long entryTicks = Math.max(1, spec.enterWithinUs() / spec.nodeTimeUs());
        long tick = (long) (random.uniform(id, 0) * entryTicks);
        boolean west = twoWay && random.below(2, id, 1) == 1;
        int movesPerPause = 1 + random.below(SPEEDS, id, 2);
        TrackBuilder rows = Track.builder(id, Long.toString(id));
        addRow(rows, tick, 0, west);
        // A vehicle is gone at its last row, so it ends with a pause, in which it is at the last node.
        for (long done = 0; done < moves; ) {
            long run = Math.min(movesPerPause, moves - done);
            done += run;
            tick += run + 1;
            addRow(rows, tick - 1, done, west);
            addRow(rows, tick, done, west);
        }
        return rows.build();
    }

    private void addRow(TrackBuilder rows, long tick, long done, boolean west) {
        rows.row(tick * spec.nodeTimeUs(), (west ? moves - done : done) * spec.nodeLengthM(), 0);
    }
}
