package io.roadcast.protocol.runtime;

import io.roadcast.api.Estimate;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadMap;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import io.roadcast.core.message.Distributions;
import io.roadcast.core.message.Frame;
import io.roadcast.core.message.FramesSent.Belief;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Motions;
import java.util.Objects;
import java.util.regex.Pattern;

/** What one agent sees of the world at one moment. */
record OnBoardUnit(AgentScheduler scheduler, Station station, Motions motions, int row, long nowUs) implements Vehicle {

    /** Longer than any run, and short enough to add to a time. */
    private static final long FOREVER_US = Long.MAX_VALUE / 2;

    private static final Pattern REPORT_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,39}");

    @Override
    public long id() {
        return station.id;
    }

    @Override
    public Pose pose() {
        return motions.poseAt(row, nowUs);
    }

    @Override
    public RoadMap map() {
        return scheduler.run.map();
    }

    @Override
    public double radioRangeM() {
        return scheduler.run.plan().scenario().radio().rangeM();
    }

    @Override
    public long radioLatencyUs() {
        return scheduler.run.plan().scenario().radio().latencyUs();
    }

    @Override
    public long airtimeUs(int sizeBytes) {
        return scheduler
                .run
                .plan()
                .scenario()
                .radio()
                .wave()
                .map(wave -> wave.airtimeUs(sizeBytes))
                .orElse(0L);
    }

    @Override
    public double random() {
        return scheduler.run.random().uniform(station.id, station.randomsDrawn++);
    }

    @Override
    public void broadcast(Message message) {
        int hops = 0;
        long sensedUs = 0;
        if (message instanceof Warning warning) {
            Provenance provenance = station.provenanceOf(warning.hazardId());
            if (provenance == null) {
                throw new IllegalArgumentException("it warned of hazard " + warning.hazardId()
                        + ", which it has neither sensed nor been warned of");
            }
            hops = provenance.hops() + 1;
            sensedUs = provenance.sensedUs();
        }
        if (message.sizeBytes() < 0) {
            throw new IllegalArgumentException("a message cannot have " + message.sizeBytes() + " bytes");
        }
        Frame frame = new Frame(
                station.id,
                station.framesSent++,
                hops,
                sensedUs,
                Objects.requireNonNull(message.accessCategory(), "accessCategory"),
                message.sizeBytes(),
                scheduler.pack(message));
        transmit(frame);
    }

    void transmit(Frame frame) {
        scheduler
                .activity()
                .transmissions()
                .add(new Transmission(
                        frame,
                        scheduler.zone,
                        nowUs,
                        motions.xM(row, nowUs),
                        motions.yM(row, nowUs),
                        motions.headingDeg(row),
                        motions.rangeForwardM(row),
                        motions.rangeBackwardM(row)));
    }

    @Override
    public void setTimer(Timer timer, long delayUs) {
        if (delayUs < 0) {
            throw new IllegalArgumentException("a timer cannot run for " + delayUs + " microseconds");
        }
        if (!(timer instanceof Record || timer instanceof Enum)) {
            // The copy of any other object may not equal the original, and could then not be cancelled.
            throw new IllegalArgumentException("a timer must be a record or an enum, and "
                    + timer.getClass().getTypeName() + " is neither");
        }
        station.cancel(timer);
        Event.Alarm alarm = new Event.Alarm(station, nowUs + Math.min(delayUs, FOREVER_US), station.timersSet++, timer);
        station.alarms.add(alarm);
        scheduler.schedule(alarm);
    }

    @Override
    public void cancelTimer(Timer timer) {
        station.cancel(timer);
    }

    @Override
    public void report(String name, long value) {
        if (value < 0 || !REPORT_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("it reported " + value + " as '" + name
                    + "'. A value is 0 or more, and a name is a letter followed by at most 39 letters and digits");
        }
        scheduler.activity().reports().observe(Distributions.PROTOCOL_PREFIX + name, value, isMeasured() ? 1 : 0);
    }

    @Override
    public void report(Estimate estimate) {
        Point position = estimate.position();
        if (!Double.isFinite(position.xM() + position.yM() + estimate.rangeForwardM() + estimate.rangeBackwardM())) {
            throw new IllegalArgumentException("it reported " + estimate + ", which is not finite");
        }
        if (isMeasured()) {
            scheduler.activity().beliefs().add(new Belief(pose().position(), nowUs, estimate));
        }
    }

    private boolean isMeasured() {
        return nowUs >= scheduler.run.plan().scenario().measure().fromUs();
    }
}
