package io.roadcast.protocol.runtime;

import io.roadcast.api.Agent;
import io.roadcast.api.Timer;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** An equipped vehicle's agent, with all that the runtime keeps for it. It moves between zones as one. */
final class Station {

    static final int UNKNOWN_HAZARD = -1;

    final long id;
    final Agent agent;
    final List<Event.Alarm> alarms = new ArrayList<>();
    long framesSent;
    long timersSet;
    long randomsDrawn;

    /** Pairs of a hazard and the fewest broadcasts that have brought it here; 0 if it was sensed. */
    private final LongArrayList hopsByHazard = new LongArrayList(0);

    Station(long id, Agent agent) {
        this.id = id;
        this.agent = agent;
    }

    void learn(long hazard, int hops) {
        int at = indexOf(hazard);
        if (at < 0) {
            hopsByHazard.add(hazard);
            hopsByHazard.add(hops);
        } else if (hops < hopsByHazard.getLong(at + 1)) {
            hopsByHazard.set(at + 1, hops);
        }
    }

    int hopsFrom(long hazard) {
        int at = indexOf(hazard);
        return at < 0 ? UNKNOWN_HAZARD : (int) hopsByHazard.getLong(at + 1);
    }

    private int indexOf(long hazard) {
        int at = hopsByHazard.size() - 2;
        while (at >= 0 && hopsByHazard.getLong(at) != hazard) {
            at -= 2;
        }
        return at;
    }

    void cancel(Timer timer) {
        for (int i = 0; i < alarms.size(); i++) {
            if (alarms.get(i).timer.equals(timer)) {
                alarms.remove(i).cancelled = true;
                return;
            }
        }
    }

    /** The agent and its timers are one graph of objects, in case they share any. */
    List<Object> objects() {
        List<Object> objects = new ArrayList<>(List.of(agent));
        alarms.forEach(alarm -> objects.add(alarm.timer));
        return objects;
    }

    void write(ObjectCodec codec, WireWriter out) {
        out.writeLong(id);
        out.writeBytes(codec.encode(objects()));
        for (Event.Alarm alarm : alarms) {
            out.writeLong(alarm.atUs);
            out.writeLong(alarm.number);
        }
        out.writeLong(framesSent);
        out.writeLong(timersSet);
        out.writeLong(randomsDrawn);
        out.writeLongs(hopsByHazard.toLongArray());
    }

    static Station read(ObjectCodec codec, WireReader in) {
        long id = in.readLong();
        List<?> objects = (List<?>) codec.decode(in.readBytes());
        Station station = new Station(id, (Agent) objects.get(0));
        for (Object timer : objects.subList(1, objects.size())) {
            station.alarms.add(new Event.Alarm(station, in.readLong(), in.readLong(), (Timer) timer));
        }
        station.framesSent = in.readLong();
        station.timersSet = in.readLong();
        station.randomsDrawn = in.readLong();
        station.hopsByHazard.addElements(0, in.readLongs());
        return station;
    }
}
