package io.roadcast.cli.engine;

import io.roadcast.api.AccessCategory;
import io.roadcast.api.Agent;
import io.roadcast.api.Message;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Staged vehicles that send scripted frames on the default 802.11p radio, which reaches 304.9 m. The script can be
 * played in many rounds, 10 ms apart, and its times count from the start of the round.
 */
final class Air {
    /** On an idle channel, a frame of the default size and category starts this long after it is sent. */
    static final long AIFS_US = 58;

    static final long AIRTIME_US = 496;
    static final long SLOT_US = 13;

    private static final long ROUND_US = 10_000;

    /** Agents are copied, so they find their stage by a key. */
    private static final Map<Integer, Air> RUNNING = new ConcurrentHashMap<>();

    private static final AtomicInteger LAST_KEY = new AtomicInteger();

    /** A reception. {@code line} is the frame's place in the script. */
    record Heard(long receiver, long sender, int line, int round, long endUs) {}

    record Played(RunResult result, List<Heard> receptions) {
        List<Heard> by(long receiver) {
            return receptions.stream()
                    .filter(heard -> heard.receiver() == receiver)
                    .toList();
        }

        List<Long> hearersOf(long sender) {
            return receptions.stream()
                    .filter(heard -> heard.sender() == sender)
                    .map(Heard::receiver)
                    .distinct()
                    .sorted()
                    .toList();
        }

        long count(Counter counter) {
            return result.count(counter);
        }
    }

    private record Line(long sender, long atUs, int bytes, AccessCategory category) {}

    private record Cue(int line, int round) implements Timer {}

    private record Probe(long sender, Cue cue, int sizeBytes, AccessCategory accessCategory) implements Message {}

    private final List<String> sets = new ArrayList<>();
    private final List<Line> script = new ArrayList<>();
    private final List<Heard> receptions = new ArrayList<>();
    private final StringBuilder rows = new StringBuilder();
    private String placeColumns = "x,y";
    private int rounds = 1;

    Air set(String... assignments) {
        sets.addAll(List.of(assignments));
        return this;
    }

    Air inDegrees() {
        placeColumns = "lon,lat";
        return this;
    }

    /** Vehicles 1, 2 and so on, which stand on the x axis facing east. */
    Air cars(double... xsM) {
        for (int i = 0; i < xsM.length; i++) {
            car(i + 1, xsM[i], 0);
        }
        return this;
    }

    Air car(long id, double x, double y) {
        return standing(id, x + "," + y + ",90,,");
    }

    Air lopsidedCarAtOrigin(long id, double headingDeg, double forwardM, double backwardM) {
        return standing(id, "0,0," + headingDeg + "," + forwardM + "," + backwardM);
    }

    /** It drives east along the x axis for one second. */
    Air movingCar(long id, double fromXM, double toXM) {
        rows.append("0,%s,%s,0,90,,\n1,%s,%s,0,90,,\n".formatted(id, fromXM, id, toXM));
        return this;
    }

    private Air standing(long id, String cells) {
        rows.append("0,%s,%s\n100,%s,%s\n".formatted(id, cells, id, cells));
        return this;
    }

    Air send(long sender, long atUs) {
        return send(sender, atUs, 300, AccessCategory.LEGACY);
    }

    Air send(long sender, long atUs, int bytes, AccessCategory category) {
        script.add(new Line(sender, atUs, bytes, category));
        return this;
    }

    Played play() {
        return play(1);
    }

    /** The run lasts 200 ms longer than its rounds. */
    Played play(int times) {
        rounds = times;
        int key = LAST_KEY.incrementAndGet();
        RUNNING.put(key, this);
        String yaml = "zones: 1\nradio: {model: 80211p, latency: 10 ms}\nduration: %s us"
                .formatted(times * ROUND_US + 200_000);
        RunResult result = Experiment.of(new Scripted(() -> new Player(key)), yaml)
                .withTrace("time,id," + placeColumns + ",heading,range_forward,range_backward\n" + rows)
                .with(sets.toArray(String[]::new))
                .run();
        RUNNING.remove(key);
        return new Played(result, receptions);
    }

    private record Player(int key) implements Agent {
        private Air air() {
            return Objects.requireNonNull(RUNNING.get(key));
        }

        @Override
        public void onStart(Vehicle vehicle) {
            List<Line> script = air().script;
            for (int line = 0; line < script.size(); line++) {
                if (script.get(line).sender() == vehicle.id()) {
                    vehicle.setTimer(new Cue(line, 0), script.get(line).atUs());
                }
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            Cue cue = (Cue) timer;
            Line line = air().script.get(cue.line());
            vehicle.broadcast(new Probe(vehicle.id(), cue, line.bytes(), line.category()));
            if (cue.round() + 1 < air().rounds) {
                vehicle.setTimer(new Cue(cue.line(), cue.round() + 1), ROUND_US);
            }
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            Probe probe = (Probe) message;
            Cue cue = probe.cue();
            long endUs = vehicle.nowUs() - vehicle.radioLatencyUs() - cue.round() * ROUND_US;
            air().receptions.add(new Heard(vehicle.id(), probe.sender(), cue.line(), cue.round(), endUs));
        }
    }
}
