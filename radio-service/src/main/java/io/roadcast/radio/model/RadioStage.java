package io.roadcast.radio.model;

import io.roadcast.core.message.FramesHeard;
import io.roadcast.core.message.FramesHeard.Delivery;
import io.roadcast.core.message.FramesSent;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Tally;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.space.MotionGrid;
import io.roadcast.core.stage.Emigration;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what a zone's vehicles hear, of the frames sent in it and around it. */
final class RadioStage implements Stage {

    private final RunPlan plan;
    private final int zone;
    private final DiskChannel channel;

    private Motions motions = Motions.NONE;
    private Tally tally = new Tally();

    /** Built for the step's first frame, so a quiet zone builds none. */
    private @Nullable MotionGrid grid;

    RadioStage(RunPlan plan, int zone, DiskChannel channel) {
        this.plan = plan;
        this.zone = zone;
        this.channel = channel;
    }

    @Override
    public void advance(long window, List<Payload> inputs, Outbox outbox) {
        boolean closesStep = plan.timeline().closesStep(window);
        Emigration<Delivery> deliveries = new Emigration<>();
        for (Payload input : inputs) {
            if (input instanceof Motions fresh) {
                motions = fresh;
            } else {
                ((FramesSent) input).transmissions().forEach(sent -> carry(sent, closesStep, deliveries));
            }
        }
        deliveries.forEach((owner, heard) -> outbox.send(Service.PROTOCOL, owner, new FramesHeard(heard)));
        if (closesStep) {
            outbox.send(Service.METRICS, zone, tally);
            tally = new Tally();
            motions = Motions.NONE;
            grid = null;
        }
    }

    /** What is heard in a step's last window is read in the next step, so it goes to the receiver's next zone. */
    private void carry(Transmission sent, boolean closesStep, Emigration<Delivery> deliveries) {
        if (grid == null) {
            grid = new MotionGrid(motions, plan.scenario().radio().rangeM());
        }
        LongArrayList staying = new LongArrayList();
        Int2ObjectSortedMap<LongArrayList> receiversByZone = new Int2ObjectAVLTreeMap<>();
        receiversByZone.put(zone, staying);
        channel.propagate(sent, motions, grid, tally, row -> {
            int owner = closesStep ? motions.nextZone(row) : zone;
            LongArrayList receivers =
                    owner == zone ? staying : receiversByZone.computeIfAbsent(owner, key -> new LongArrayList());
            receivers.add(motions.id(row));
        });
        long arrivesUs = sent.atUs() + plan.scenario().radio().latencyUs();
        receiversByZone.forEach((owner, receivers) -> {
            if (owner != Leg.GONE && !receivers.isEmpty()) {
                deliveries.add(owner, new Delivery(sent.frame(), arrivesUs, receivers.toLongArray()));
            }
        });
    }

    @Override
    public void save(WireWriter out) {
        motions.write(out);
        tally.write(out);
    }

    @Override
    public void restore(WireReader in) {
        motions = Motions.read(in);
        tally = Tally.read(in);
    }
}
