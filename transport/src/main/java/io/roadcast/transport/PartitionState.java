package io.roadcast.transport;

import io.roadcast.core.BadInputException;
import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that follows from one input partition up to an offset. A fault in one run ends that run here and is reported;
 * only trouble with Kafka itself comes out, as a {@link KafkaException}.
 */
final class PartitionState implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(PartitionState.class);

    /** An order to open a run can be late by a replica's pause, which is far fewer runs than this. */
    private static final int ENDED_RUNS_KEPT = 1000;

    private static final String OUT_OF_MEMORY =
            "out of memory. Give it a larger heap, or the run more zones and replicas";

    private static final byte[] CLOSE =
            Fragment.split(WireWriter.bytesOf(new Instruction.Close()::write)).get(0);

    private final HostContext host;
    private final int partition;
    private final Map<Long, HostedRun> runs = new TreeMap<>();
    private final Map<Long, Reassembly> fragments = new TreeMap<>();
    private final Set<Long> ended = new LinkedHashSet<>();
    private long nextOffset;

    PartitionState(HostContext host, int partition, long nextOffset) {
        this.host = host;
        this.partition = partition;
        this.nextOffset = nextOffset;
    }

    long nextOffset() {
        return nextOffset;
    }

    /** Takes the record at {@link #nextOffset}. */
    void accept(ConsumerRecord<String, byte[]> record) {
        nextOffset++;
        host.meters().received(Math.max(0, record.serializedValueSize()));
        OptionalLong run = RecordKey.runOf(record.key());
        if (run.isEmpty()) {
            host.meters().unreadableRecord();
            LOG.warn("Passing over {}, whose key names no run", placeOf(record));
            return;
        }
        guard(run.getAsLong(), () -> read(run.getAsLong(), record).ifPresent(order -> follow(run.getAsLong(), order)));
    }

    private Optional<Instruction> read(long run, ConsumerRecord<String, byte[]> record) {
        try {
            Fragment fragment = WireReader.parse(record.value() == null ? new byte[0] : record.value(), Fragment::read);
            Reassembly parts = fragment.count() == 1 || ended.contains(run)
                    ? new Reassembly()
                    : fragments.computeIfAbsent(run, key -> new Reassembly());
            return parts.add(fragment).map(Instruction::fromBytes);
        } catch (RuntimeException e) {
            host.meters().unreadableRecord();
            throw new WireFormatException("cannot read " + placeOf(record) + ": " + e.getMessage(), e);
        }
    }

    private void follow(long key, Instruction instruction) {
        HostedRun run = runs.get(key);
        if (instruction instanceof Instruction.Deliver deliver && run != null) {
            deliver.parcel().envelopes().forEach(run::offer);
        } else if (instruction instanceof Instruction.Open open && run == null && !ended.contains(key)) {
            runs.put(key, HostedRun.open(host, partition, open.order()));
        } else if (instruction instanceof Instruction.Go go && run != null) {
            run.go(go.cue());
        } else if (instruction instanceof Instruction.Close) {
            end(key);
        } else if (instruction instanceof Instruction.Failed failed) {
            host.outlet().tell(new RunNews.Failure(key, failed.cause()));
        } else if (instruction instanceof Instruction.Resolved resolved) {
            host.outlet().tell(new RunNews.Resolved(key, resolved.scenarioYaml()));
        } else if (instruction instanceof Instruction.Stalled stalled) {
            host.outlet().tell(new RunNews.Stall(key, stalled.waits()));
        }
    }

    void advance() {
        forEachRun(run -> {
            run.advance();
            run.reportIfStalled();
        });
    }

    /** Ends every run that has stages here. */
    void failAll(String cause) {
        forEachRun(run -> fail(run.order.key(), cause));
    }

    /** Ends the run that took the most room in the last attempt to save. */
    void failLargest() {
        runs.values().stream()
                .max(Comparator.comparingInt(HostedRun::savedBytes))
                .ifPresent(run -> fail(run.order.key(), OUT_OF_MEMORY));
    }

    /** Obeys a record at once if it closes a run, ahead of those before it. */
    void lookAhead(ConsumerRecord<String, byte[]> record) {
        if (Arrays.equals(record.value(), CLOSE)) {
            RecordKey.runOf(record.key()).ifPresent(this::end);
        }
    }

    void skipTo(long offset) {
        nextOffset = offset;
    }

    private void forEachRun(Consumer<HostedRun> action) {
        for (HostedRun run : List.copyOf(runs.values())) {
            guard(run.order.key(), () -> action.accept(run));
        }
    }

    private void guard(long run, Runnable work) {
        try {
            work.run();
        } catch (KafkaException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            // Ending the run frees its memory. Otherwise it would bring down every replica that took it over.
            fail(run, OUT_OF_MEMORY);
        } catch (Throwable e) {
            // Whatever it is, a stage is left half-way through an interval, and must never be saved.
            LOG.warn("Run {} has failed", run, e instanceof BadInputException ? null : e);
            fail(run, e.getMessage() == null ? e.toString() : e.getMessage());
        }
    }

    private void fail(long run, String cause) {
        end(run);
        String service = host.service().name().toLowerCase(Locale.ROOT) + "-service: ";
        // Short enough for one record, so that it arrives even where the run has ended and parts are not kept.
        String brief = cause.length() > 4000 ? cause.substring(0, 4000) + "…" : cause;
        host.outlet().sendToMetrics(run, partition, new Instruction.Failed(service + brief));
    }

    private void end(long key) {
        HostedRun run = runs.remove(key);
        if (run != null) {
            run.close();
        }
        fragments.remove(key);
        if (ended.add(key) && ended.size() > ENDED_RUNS_KEPT) {
            ended.remove(ended.iterator().next());
        }
    }

    /** The content of a checkpoint. */
    byte[] save() {
        List<Map.Entry<Long, byte[]>> saved = new ArrayList<>();
        forEachRun(run -> saved.add(Map.entry(run.order.key(), run.save())));
        return WireWriter.bytesOf(out -> {
            out.writeList(ended, (key, writer) -> writer.writeLong(key));
            out.writeList(fragments.entrySet(), (entry, writer) -> {
                writer.writeLong(entry.getKey());
                entry.getValue().write(writer);
            });
            out.writeList(saved, (entry, writer) -> {
                writer.writeLong(entry.getKey());
                writer.writeBytes(entry.getValue());
            });
        });
    }

    /** Takes on a checkpoint's content. A run that cannot be restored fails alone. */
    void restore(byte[] content) {
        List<Map.Entry<Long, byte[]>> saved = WireReader.parse(content, in -> {
            ended.addAll(in.readList(WireReader::readLong));
            in.readList(reader -> Map.entry(reader.readLong(), Reassembly.read(reader)))
                    .forEach(entry -> fragments.put(entry.getKey(), entry.getValue()));
            return in.readList(reader -> Map.entry(reader.readLong(), reader.readBytes()));
        });
        saved.forEach(run ->
                guard(run.getKey(), () -> runs.put(run.getKey(), HostedRun.restore(host, partition, run.getValue()))));
    }

    @Override
    public void close() {
        runs.values().forEach(HostedRun::close);
        runs.clear();
    }

    private static String placeOf(ConsumerRecord<?, ?> record) {
        return "record " + record.offset() + " of " + record.topic() + "-" + record.partition();
    }
}
