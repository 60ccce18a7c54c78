package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.ProtocolFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What an agent may hold comes back the same from a hand-over, and the rest is refused. */
class AgentCopyTest {

    /** Vehicle 1 drives through all zones, past vehicle 2. */
    private static final String TRACE = "time,id,x,y\n0,1,0,0\n1,1,10,0\n2,1,50,0\n3,1,90,0\n0,2,45,3\n3,2,46,3\n";

    enum Mood {
        PLAIN,
        WITH_BODY {
            @Override
            public String toString() {
                return "with a body";
            }
        }
    }

    record Box(Object content) implements Message {
        @Override
        public int sizeBytes() {
            return 1;
        }
    }

    static final class Cell {
        transient Object next;
    }

    static final class OwnMap extends LinkedHashMap<Integer, Integer> {
        int capacity = 3;
    }

    static final class OwnRandom extends Random {}

    /** Holds a value from its start, and shows it to the test near the end. */
    static final class Keeper implements Agent {
        static Function<Vehicle, Object> source;
        static Object keptByTraveller;
        static Object givenToTraveller;

        private Object kept;

        @Override
        public void onStart(Vehicle vehicle) {
            kept = source.apply(vehicle);
            givenToTraveller = vehicle.id() == 1 ? kept : givenToTraveller;
            vehicle.setTimer(Scripted.Tick.FIRST, 2_900_000);
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            keptByTraveller = vehicle.id() == 1 ? kept : keptByTraveller;
        }
    }

    private static RunResult run(Supplier<Agent> agents, int zones) {
        return experiment(agents, zones).run();
    }

    private static Experiment experiment(Supplier<Agent> agents, int zones) {
        return Experiment.of(new Scripted(agents), "duration: 3 s\nradio: {latency: 50 ms}\nzones: " + zones)
                .withTrace(TRACE);
    }

    /** The value is wrapped, so that the copy of a singleton is seen to be one too. */
    private static Object handedOver(Object value) {
        Keeper.source = vehicle -> new Box(value);
        run(Keeper::new, 4);
        assertThat(Keeper.keptByTraveller).isNotSameAs(Keeper.givenToTraveller);
        return ((Box) Keeper.keptByTraveller).content();
    }

    @Test
    void anImmutableListThatIsHeldTwiceStaysImmutable() {
        List<Integer> shared = List.of(1, 2, 3);

        List<?> copies = (List<?>) handedOver(List.of(new Box(shared), new Box(shared)));

        assertThat(((Box) copies.get(1)).content()).isEqualTo(shared).hasSameClassAs(shared);
    }

    private static List<Object> immutables() {
        return List.of(
                List.of((byte) 1, (short) 2, 3, 4L, 5f, -0.0, Double.NaN, 'c', true, "", "stra\u00dfe"),
                List.of(Mood.PLAIN, Mood.WITH_BODY, HazardKind.SLOW),
                new HazardReport(7, HazardKind.SPEEDING, 9, new Pose(new Point(1, 2), 3, 4)),
                List.of(List.of(), List.of(1), List.of(List.of(1, 2), List.of())),
                List.of(
                        Stream.of().toList(),
                        Stream.of(1).toList(),
                        List.of(1, 2, 3).subList(1, 2)),
                List.of(Optional.empty(), Optional.of(List.of(new Box("x")))),
                List.of(OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(2)),
                List.of(Collections.emptyList(), Collections.singletonList(1)));
    }

    static Stream<Arguments> allowedInMessages() {
        return immutables().stream().map(Arguments::of);
    }

    static Stream<Arguments> allowedInAgents() {
        Map<Integer, Object> byInsertion = new LinkedHashMap<>();
        List.of(9, 1, 5).forEach(key -> byInsertion.put(key, new TreeSet<>(List.of(key, 0))));
        List<Object> mutables = List.of(
                List.of(new ArrayList<>(), new LinkedList<>(), new ArrayDeque<>(), new BitSet()),
                List.of(new TreeMap<>(), new TreeSet<>(), new LinkedHashMap<>(), new LinkedHashSet<>()),
                new ArrayList<>(Arrays.asList(null, 1, new ArrayList<>(List.of(new LinkedList<>(List.of(2)))))),
                new ArrayDeque<>(List.of(3, 1, 2)),
                BitSet.valueOf(new long[] {5, 0, 1}),
                byInsertion,
                new TreeMap<>(byInsertion),
                new LinkedHashSet<>(List.of("z", "a", "m")));
        return Stream.concat(allowedInMessages(), mutables.stream().map(Arguments::of));
    }

    @ParameterizedTest
    @MethodSource("allowedInAgents")
    void whatTheApiAllowsSurvivesAHandOverInItsOrder(Object value) {
        assertThat(handedOver(value)).hasToString(value.toString());
    }

    @Test
    void arraysSurviveAHandOver() {
        Object[] arrays = {new int[0], new double[][] {{1.5}, {}}, new Point[] {new Point(1, 2), null}, new Mood[1]};

        assertThat((Object[]) handedOver(arrays)).isEqualTo(arrays);
    }

    @Test
    void sharedObjectsAndCyclesKeepTheirShapeEvenInTransientFields() {
        Cell cell = new Cell();
        Box box = new Box(cell);
        cell.next = box;

        List<?> copy = (List<?>) handedOver(List.of(cell, box));

        assertThat(((Cell) copy.get(0)).next).isSameAs(copy.get(1));
        assertThat(((Box) copy.get(1)).content()).isSameAs(copy.get(0));
    }

    static Stream<Arguments> refused() {
        Function<Vehicle, Object> recordInCycle = vehicle -> {
            Cell cell = new Cell();
            cell.next = new Box(cell);
            return cell.next;
        };
        return Stream.of(
                refusal("java.util.HashMap", vehicle -> new HashMap<>()),
                refusal("java.util.HashSet", vehicle -> List.of(Optional.of(new HashSet<>()))),
                refusal("Lambda", vehicle -> (Runnable) () -> {}),
                refusal("OnBoardUnit", vehicle -> vehicle),
                refusal("PolylinePath", vehicle -> vehicle.map().pathThrough(vehicle.pose(), 10, 10)),
                refusal("java.util.Random", vehicle -> new Random(1)),
                refusal("OwnRandom", vehicle -> new OwnRandom()),
                refusal("OwnMap", vehicle -> new OwnMap()),
                refusal("in order of access", vehicle -> new LinkedHashMap<>(4, 1, true)),
                refusal("leads back to itself", recordInCycle));
    }

    private static Arguments refusal(String cause, Function<Vehicle, Object> source) {
        return Arguments.of(cause, source);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatWouldNotComeBackTheSameIsRefusedWhateverTheZones(String cause, Function<Vehicle, Object> source) {
        Keeper.source = source;
        for (int zones : new int[] {1, 4}) {
            assertThatThrownBy(() -> run(Keeper::new, zones))
                    .isInstanceOf(ProtocolFailure.class)
                    .hasMessageContainingAll("protocol 'scripted' failed in vehicle", "an agent cannot hold", cause);
        }
    }

    static final class Sender implements Agent {
        static Message toSend;
        static Message received;

        @Override
        public void onStart(Vehicle vehicle) {
            vehicle.broadcast(toSend);
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            received = message;
        }
    }

    @ParameterizedTest
    @MethodSource("allowedInMessages")
    void aMessageArrivesAsItWasSent(Object content) {
        Sender.toSend = new Box(content);

        run(Sender::new, 1);

        assertThat(Sender.received).isEqualTo(Sender.toSend).isNotSameAs(Sender.toSend);
    }

    @ParameterizedTest
    @MethodSource("allowedInMessages")
    void aMessageArrivesAsItWasSentThroughBytesToo(Object content) {
        Sender.toSend = new Box(content);
        Sender.received = null;

        new RoughTransport(experiment(Sender::new, 1), 1, 0).run();

        assertThat(Sender.received).isEqualTo(Sender.toSend);
    }

    @Test
    void aMessageThatOneReceiverCouldChangeForTheNextIsRefused() {
        for (Object content : List.of(
                new ArrayList<>(),
                new int[1],
                new Cell(),
                List.of(new TreeMap<>()),
                Optional.of(new Box(new Cell())))) {
            Sender.toSend = new Box(content);

            assertThatThrownBy(() -> run(Sender::new, 1))
                    .isInstanceOf(ProtocolFailure.class)
                    .hasMessageContaining("a message cannot hold");
        }
    }
}
