package io.roadcast.protocol.runtime;

import io.roadcast.api.Message;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadMap;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import io.roadcast.core.message.Frame;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Motions;

/** What one agent sees of the world at one moment. */
record OnBoardUnit(AgentScheduler scheduler, Station station, Motions motions, int row, long nowUs) implements Vehicle {

    /** Longer than any run, and short enough to add to a time. */
    private static final long FOREVER_US = Long.MAX_VALUE / 2;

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
    public double random() {
        return scheduler.run.random().uniform(station.id, station.randomsDrawn++);
    }

    @Override
    public void broadcast(Message message) {
        int hops = 0;
        if (message instanceof Warning warning) {
            hops = station.hopsFrom(warning.hazardId());
            if (hops == Station.UNKNOWN_HAZARD) {
                throw new IllegalArgumentException("it warned of hazard " + warning.hazardId()
                        + ", which it has neither sensed nor been warned of");
            }
            hops++;
        }
        if (message.sizeBytes() < 0) {
            throw new IllegalArgumentException("a message cannot have " + message.sizeBytes() + " bytes");
        }
        Frame frame = new Frame(station.id, station.framesSent++, hops, message.sizeBytes(), scheduler.encode(message));
        scheduler.transmit(new Transmission(
                frame,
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
}
