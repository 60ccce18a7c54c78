package io.roadcast.transport;

import io.roadcast.core.plan.Recording;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that a replica needs to take part in a run.
 *
 * @param key names the run on Kafka; positive, and never used twice, even by a new database
 * @param zones the zone count of the scenario's plan
 * @param partitions how many partitions the topics had at the start, so that adding some moves no running zone
 * @param scenarioYaml the resolved scenario, in which each file is the id of one of the assets
 */
public record RunOrder(
        long key, int zones, int partitions, Recording recording, String scenarioYaml, List<AssetRef> assets) {

    /** Neighbouring zones share a partition where they must share. Each run starts at another, to spread small runs. */
    int partitionOf(int zone) {
        return partitionOf(key, zones, partitions, zone);
    }

    static int partitionOf(long key, int zones, int partitions, int zone) {
        return Math.floorMod(key % partitions + (long) zone * Math.min(zones, partitions) / zones, partitions);
    }

    int[] zonesOn(int partition) {
        return IntStream.range(0, zones)
                .filter(zone -> partitionOf(zone) == partition)
                .toArray();
    }

    void write(WireWriter out) {
        out.writeLong(key);
        out.writeInt(zones);
        out.writeInt(partitions);
        out.writeText(recording.name());
        out.writeText(scenarioYaml);
        out.writeList(assets, AssetRef::write);
    }

    static RunOrder read(WireReader in) {
        return new RunOrder(
                in.readLong(),
                in.readInt(),
                in.readInt(),
                Recording.valueOf(in.readText()),
                in.readText(),
                in.readList(AssetRef::read));
    }
}
