package io.roadcast.core.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Perception;
import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.space.Zoning;
import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Parcels and snapshots are read as they were written, or not at all. */
class BinaryFormTest {

    private static final Address STAGE = new Address(Service.METRICS, 0);
    private static final Wiring WIRING = new Wiring(
            new Timeline(1000, 100, 100),
            new Zoning(GeneratedRoads.highway(new MapSpec.Highway(500, 1, true)), List.of(), 1, 100),
            0);
    private static final Parcel PARCEL = new Parcel(
            -7,
            List.of(new Envelope(
                    STAGE, Address.RESULTS, 1L << 40, new Perception(Motions.NONE, new long[] {5, 3}, List.of()))));

    private static final class Idle implements Stage {
        @Override
        public void advance(long interval, List<Payload> inputs, Outbox outbox) {}

        @Override
        public void save(WireWriter out) {
            out.writeDouble(1.5);
        }

        @Override
        public void restore(WireReader in) {
            in.readDouble();
        }
    }

    private static byte[] snapshot() {
        return new StageDriver(STAGE, WIRING, zone -> new Idle()).snapshot();
    }

    private static void restore(byte[] snapshot) {
        StageDriver.restore(STAGE, WIRING, zone -> new Idle(), snapshot);
    }

    @Test
    void aParcelComesBackAsItWas() {
        assertThat(Parcel.fromBytes(PARCEL.toBytes()))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*\\.encoded")
                .isEqualTo(PARCEL);
    }

    @Test
    void anyChangedMissingOrAddedByteIsRefused() {
        assertRefusesDamage(PARCEL.toBytes(), Parcel::fromBytes);
        assertRefusesDamage(snapshot(), BinaryFormTest::restore);
    }

    private static void assertRefusesDamage(byte[] whole, Consumer<byte[]> reader) {
        reader.accept(whole);
        List<byte[]> damaged = new ArrayList<>(List.of(Arrays.copyOf(whole, whole.length + 1)));
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 2;
            damaged.addAll(List.of(changed, Arrays.copyOf(whole, at)));
        }
        damaged.forEach(
                bytes -> assertThatThrownBy(() -> reader.accept(bytes)).isInstanceOf(WireFormatException.class));
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        byte[] newer = WireWriter.sealedBytesOf(out -> out.writeInt(1000));

        assertThatThrownBy(() -> Parcel.fromBytes(newer)).hasMessageContaining("a parcel of envelopes has format 1000");
        assertThatThrownBy(() -> restore(newer)).hasMessageContaining("a snapshot has format 1000");
    }

    @Test
    void anUnknownMessageOrAnImpossibleCountIsRefused() {
        byte[] billion = WireWriter.bytesOf(out -> out.writeInt(1_000_000_000));

        assertThatThrownBy(() -> WireReader.parse(billion, Payload::readTagged))
                .hasMessageContaining("no kind of message");
        assertThatThrownBy(() -> WireReader.parse(billion, WireReader::readLongs))
                .hasMessageContaining("announces 1000000000 items");
    }

    @Test
    void theSnapshotOfAnotherStageIsRefused() {
        assertThatThrownBy(() ->
                        StageDriver.restore(new Address(Service.RADIO, 0), WIRING, zone -> new Idle(), snapshot()))
                .hasMessageContaining("the snapshot is of metrics-service, zone 0");
    }
}
