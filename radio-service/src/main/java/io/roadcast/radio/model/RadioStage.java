package io.roadcast.radio.model;

import io.roadcast.api.Estimate;
import io.roadcast.api.Point;
import io.roadcast.core.message.Distributions;
import io.roadcast.core.message.FramesSent;
import io.roadcast.core.message.FramesSent.Belief;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Tally;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** Decides what a zone's vehicles hear, of the frames sent in it and around it. */
final class RadioStage implements Stage {

    private final RunPlan plan;
    private final int zone;
    private final Channel channel;
    private Audience audience;

    RadioStage(RunPlan plan, int zone, Channel channel) {
        this.plan = plan;
        this.zone = zone;
        this.channel = channel;
        audience = new Audience(plan, zone, Motions.NONE, new Tally());
    }

    @Override
    public void advance(long window, List<Payload> inputs, Outbox outbox) {
        List<Transmission> fresh = new ArrayList<>();
        for (Payload input : inputs) {
            if (input instanceof Motions motions) {
                audience = new Audience(plan, zone, motions, new Tally());
            } else {
                for (Transmission sent : ((FramesSent) input).transmissions()) {
                    if (sent.frame().isIdeal()) {
                        DiskChannel.spread(sent, audience);
                    } else {
                        fresh.add(sent);
                    }
                }
                ((FramesSent) input).beliefs().forEach(this::score);
            }
        }
        channel.carry(
                fresh, plan.timeline().windowStartUs(window), plan.timeline().windowEndUs(window), audience);
        audience.sendDeliveries(outbox);
        if (plan.timeline().closesStep(window)) {
            outbox.send(Service.METRICS, zone, audience.tally);
            audience = new Audience(plan, zone, Motions.NONE, new Tally());
        }
    }

    /** A belief is scored here because only the zone of the vehicle that it is about knows the truth. */
    private void score(Belief belief) {
        Estimate estimate = belief.estimate();
        Motions motions = audience.motions;
        int row = motions.rowOf(estimate.vehicleId());
        if (row < 0 || !motions.existsAt(row, belief.atUs())) {
            return;
        }
        Point truth = motions.poseAt(row, belief.atUs()).position();
        if (truth.distanceTo(belief.believer()) <= plan.maxRangeM()) {
            Tally tally = audience.tally;
            tally.observe(Distributions.POSITION_ERROR, Math.round(truth.distanceTo(estimate.position())), 1);
            tally.observe(Distributions.RANGE_ERROR, errorM(estimate.rangeForwardM(), motions.rangeForwardM(row)), 1);
            tally.observe(Distributions.RANGE_ERROR, errorM(estimate.rangeBackwardM(), motions.rangeBackwardM(row)), 1);
        }
    }

    private static long errorM(double believedM, double trueM) {
        return Math.round(Math.abs(believedM - trueM));
    }

    @Override
    public void save(WireWriter out) {
        audience.motions.write(out);
        audience.tally.write(out);
        channel.save(out);
    }

    @Override
    public void restore(WireReader in) {
        audience = new Audience(plan, zone, Motions.read(in), Tally.read(in));
        channel.restore(in);
    }
}
