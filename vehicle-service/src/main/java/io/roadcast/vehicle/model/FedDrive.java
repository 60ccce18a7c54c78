package io.roadcast.vehicle.model;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.core.live.Fix;
import io.roadcast.core.message.Leg;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.trace.Track;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * A real vehicle. It drives to each reported place in the time that it really took to get there, so it is one report
 * behind, and never goes where it has not been.
 */
final class FedDrive implements Mobility {

    private static final double EAST_DEG = 90;

    final String name;
    private final RunPlan plan;
    private final LiveSpec rules;
    private final long stepUs;
    /** In a repeat, the fixes come from here. */
    private final @Nullable Track log;

    private int nextRow;
    private Point place;
    private Point target;
    private long fixStep;
    private long glideSteps = 1;
    private double speedMps;
    private double headingDeg = EAST_DEG;

    FedDrive(RunPlan plan, Fix first, @Nullable Track log, int nextRow) {
        this.plan = plan;
        this.log = log;
        this.nextRow = nextRow;
        rules = plan.scenario().live().orElseThrow();
        stepUs = plan.scenario().stepUs();
        name = first.vehicle();
        place = new Point(first.xM(), first.yM());
        target = place;
        fixStep = first.step();
    }

    void steer(Fix fix) {
        Point next = new Point(fix.xM(), fix.yM());
        double wayM = target.distanceTo(next);
        if (wayM > 0 && fix.speedMps() > 0) {
            glideSteps =
                    Math.max(1, Math.round(Math.min(wayM / fix.speedMps() * 1e6, (double) rules.silenceUs()) / stepUs));
            headingDeg = Headings.of(next.xM() - target.xM(), next.yM() - target.yM());
        }
        target = next;
        speedMps = fix.speedMps();
        fixStep = fix.step();
    }

    @Override
    public void move(long stepStartUs, long stepEndUs, Leg leg) {
        long step = stepStartUs / stepUs;
        while (log != null && nextRow < log.rowCount() && log.timeUs(nextRow) / stepUs <= step) {
            steer(FedTraffic.fixAt(log, nextRow++, stepUs));
        }
        leg.fromUs = stepStartUs;
        leg.untilUs = stepEndUs;
        leg.startXM = place.xM();
        leg.startYM = place.yM();
        double leftM = place.distanceTo(target);
        double moveM = Math.min(leftM / Math.max(1, fixStep + glideSteps - step), rules.topSpeedMps() * stepUs / 1e6);
        place = moveM >= leftM
                ? target
                : new Point(
                        toThousandths(place.xM() + (target.xM() - place.xM()) * moveM / leftM),
                        toThousandths(place.yM() + (target.yM() - place.yM()) * moveM / leftM));
        leg.endXM = place.xM();
        leg.endYM = place.yM();
        // A report that is a little late is no sign that it has stopped.
        leg.speedMps = step < fixStep + 2 * glideSteps ? speedMps : 0;
        leg.headingDeg = headingDeg;
        leg.nextZone = step + 1 >= fixStep + rules.silenceSteps(stepUs)
                ? Leg.GONE
                : plan.zoning().zoneAt(place.xM(), place.yM());
    }

    private static double toThousandths(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }

    @Override
    public void write(WireWriter out) {
        new Fix(fixStep, name, target.xM(), target.yM(), speedMps, false).write(out);
        out.writeInt(nextRow);
        out.writeDouble(place.xM());
        out.writeDouble(place.yM());
        out.writeLong(glideSteps);
        out.writeDouble(headingDeg);
    }

    static FedDrive read(RunPlan plan, @Nullable Track log, WireReader in) {
        Fix last = Fix.read(in);
        FedDrive drive = new FedDrive(plan, last, log, in.readInt());
        drive.speedMps = last.speedMps();
        drive.place = new Point(in.readDouble(), in.readDouble());
        drive.glideSteps = in.readLong();
        drive.headingDeg = in.readDouble();
        return drive;
    }
}
