package io.roadcast.transport;

import io.roadcast.core.live.Cue;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Parcel;
import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** A message on an input topic. It concerns the run in its record's key, and starts with a tag that is never reused. */
sealed interface Instruction {

    void write(WireWriter out);

    record Open(RunOrder order) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(0);
            order.write(out);
        }
    }

    record Go(Cue cue) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(1);
            cue.write(out);
        }
    }

    record Close() implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(2);
        }
    }

    record Deliver(Parcel parcel) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(3);
            out.writeBytes(parcel.toBytes());
        }
    }

    /** For metrics-service. */
    record Failed(String cause) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(4);
            out.writeText(cause);
        }
    }

    /** For metrics-service. */
    record Stalled(List<RunNews.Wait> waits) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(5);
            out.writeList(waits, (wait, writer) -> {
                wait.stage().write(writer);
                wait.waitsFor().write(writer);
            });
        }
    }

    /** For metrics-service. */
    record Resolved(String scenarioYaml) implements Instruction {
        @Override
        public void write(WireWriter out) {
            out.writeInt(6);
            out.writeText(scenarioYaml);
        }
    }

    static Instruction fromBytes(byte[] bytes) {
        return WireReader.parse(bytes, in -> switch (in.readInt()) {
            case 0 -> new Open(RunOrder.read(in));
            case 1 -> new Go(Cue.read(in));
            case 2 -> new Close();
            case 3 -> new Deliver(Parcel.fromBytes(in.readBytes()));
            case 4 -> new Failed(in.readText());
            case 5 -> new Stalled(in.readList(reader -> new RunNews.Wait(Address.read(reader), Address.read(reader))));
            case 6 -> new Resolved(in.readText());
            default -> throw new WireFormatException("the record is of an unknown kind");
        });
    }

    default List<ProducerRecord<String, byte[]>> toRecords(TopicPartition partition, RecordKey key) {
        return Fragment.split(WireWriter.bytesOf(this::write)).stream()
                .map(value -> new ProducerRecord<>(partition.topic(), partition.partition(), key.toString(), value))
                .toList();
    }
}
