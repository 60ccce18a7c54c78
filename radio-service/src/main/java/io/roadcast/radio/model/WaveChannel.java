package io.roadcast.radio.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code 80211p} radio in one zone. Carrier sense leaves no time to ask the neighbours, so it plays out channel
 * access for every sender in the zone and a halo around it, and decides reception for the zone's own vehicles only.
 */
final class WaveChannel implements Channel {

    private static final long NEVER = Long.MAX_VALUE;
    private static final Comparator<Transmission> IN_ORDER = Comparator.comparingLong(Transmission::atUs)
            .thenComparingLong(sent -> sent.frame().sender())
            .thenComparingLong(sent -> sent.frame().number());

    private final WavePhysics physics;
    private final WaveReceiver receiver;
    private final BusyProbe probe;
    private final List<Contender> contenders = new ArrayList<>();
    private final List<Burst> onAir = new ArrayList<>();

    /** Those on the air, and the ended ones that may still bear on a reception, in order of start. */
    private final List<Burst> recent = new ArrayList<>();

    WaveChannel(WavePhysics physics) {
        this.physics = physics;
        receiver = new WaveReceiver(physics, recent);
        probe = new BusyProbe(physics);
    }

    /** Within a microsecond, frames end, then frames are queued, then frames start. */
    @Override
    public void carry(List<Transmission> fresh, long fromUs, long untilUs, Audience audience) {
        fresh.sort(IN_ORDER);
        int queued = 0;
        long nowUs = fromUs;
        while (true) {
            Burst ending = firstToEnd();
            Contender starting = firstToStart();
            long endUs = ending == null ? NEVER : ending.endUs();
            long queueUs = queued < fresh.size() ? fresh.get(queued).atUs() : NEVER;
            long nextUs = Math.min(Math.min(endUs, queueUs), starting == null ? NEVER : starting.startUs());
            probe.sample(nowUs, Math.min(nextUs, untilUs), onAir, audience);
            nowUs = nextUs;
            if (nowUs >= untilUs) {
                return;
            }
            if (ending != null && endUs == nowUs) {
                end(ending, audience);
            } else if (queueUs == nowUs) {
                enqueue(fresh.get(queued++), audience);
            } else if (starting != null) {
                start(starting, audience);
            }
        }
    }

    private void enqueue(Transmission sent, Audience audience) {
        if (!contenderFor(sent.frame().sender()).enqueue(sent, onAir)) {
            audience.countOnce(sent, Counter.DROPPED_QUEUE_FULL, 1);
        }
    }

    private void start(Contender sender, Audience audience) {
        long nowUs = sender.startUs();
        Transmission sent = sender.takeTurn(expired -> audience.countOnce(expired, Counter.DROPPED_EXPIRED, 1));
        if (!sender.hasFrames()) {
            contenders.remove(sender);
        }
        if (sent == null) {
            return;
        }
        long airtimeUs = physics.spec().airtimeUs(sent.frame().sizeBytes());
        Burst burst = physics.propagation().burst(sent, nowUs, nowUs + airtimeUs);
        onAir.add(burst);
        recent.add(burst);
        for (Contender contender : contenders) {
            contender.burstStarted(burst);
        }
        audience.countOnAir(sent);
    }

    private void end(Burst burst, Audience audience) {
        onAir.remove(burst);
        for (Contender contender : contenders) {
            contender.burstEnded(burst);
        }
        audience.offer(burst.signal(), burst.endUs(), receiver.tunedTo(burst));
        forgetOldBursts(burst.endUs());
    }

    /** A frame meets those that overlap it, and whether one of those had the receiver depends on what overlapped it. */
    private void forgetOldBursts(long nowUs) {
        long horizonUs = onAir.isEmpty() ? nowUs : onAir.get(0).startUs();
        for (Burst burst : recent) {
            if (burst.endUs() > horizonUs) {
                horizonUs = Math.min(horizonUs, burst.startUs());
                break;
            }
        }
        long keptAfterUs = horizonUs;
        recent.removeIf(burst -> burst.endUs() <= keptAfterUs);
    }

    private Contender contenderFor(long sender) {
        for (Contender contender : contenders) {
            if (contender.id == sender) {
                return contender;
            }
        }
        Contender contender = new Contender(sender, physics);
        contenders.add(contender);
        return contender;
    }

    private @Nullable Burst firstToEnd() {
        Burst first = null;
        for (Burst burst : onAir) {
            first = first == null || burst.endUs() < first.endUs() ? burst : first;
        }
        return first;
    }

    private @Nullable Contender firstToStart() {
        Contender first = null;
        for (Contender contender : contenders) {
            first = first == null || contender.startUs() < first.startUs() ? contender : first;
        }
        return first;
    }

    @Override
    public void save(WireWriter out) {
        out.writeList(contenders, Contender::write);
        out.writeList(recent, (burst, writer) -> {
            burst.write(writer);
            writer.writeBoolean(onAir.contains(burst));
        });
    }

    @Override
    public void restore(WireReader in) {
        contenders.addAll(in.readList(reader -> Contender.read(physics, reader)));
        recent.addAll(in.readList(reader -> {
            Burst burst = Burst.read(physics.propagation(), reader);
            if (reader.readBoolean()) {
                onAir.add(burst);
            }
            return burst;
        }));
    }
}
