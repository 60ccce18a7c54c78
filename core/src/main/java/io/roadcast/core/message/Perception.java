package io.roadcast.core.message;

import io.roadcast.api.HazardKind;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Region;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * What the equipped vehicles of a zone know first-hand in one step.
 *
 * @param entered the vehicles that are new to the run
 */
public record Perception(Motions motions, long[] entered, List<Sighting> sightings) implements Payload {

    static final int TAG = 4;

    /**
     * A vehicle's sensors found a hazard.
     *
     * @param own whether the hazard is the observer, or its accident
     */
    public record Sighting(long observer, boolean own, HazardReport report) {

        public void write(WireWriter out) {
            out.writeLong(observer);
            out.writeBoolean(own);
            out.writeLong(report.hazardId());
            out.writeText(report.kind().name());
            out.writeLong(report.observedAtUs());
            Places.write(report.pose(), out);
            out.writeDouble(report.reachM());
            out.writeList(report.region().stream().toList(), (region, writer) -> {
                writer.writeDouble(region.safetyRadiusM());
                writer.writeDouble(region.operatingRadiusM());
                writer.writeLong(region.untilUs());
            });
        }

        public static Sighting read(WireReader in) {
            return new Sighting(
                    in.readLong(),
                    in.readBoolean(),
                    new HazardReport(
                            in.readLong(),
                            HazardKind.valueOf(in.readText()),
                            in.readLong(),
                            Places.readPose(in),
                            in.readDouble(),
                            in
                                    .readList(reader ->
                                            new Region(reader.readDouble(), reader.readDouble(), reader.readLong()))
                                    .stream()
                                    .findAny()));
        }
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        motions.write(out);
        out.writeLongs(entered);
        out.writeList(sightings, Sighting::write);
    }

    static Perception read(WireReader in) {
        return new Perception(Motions.read(in), in.readLongs(), in.readList(Sighting::read));
    }
}
