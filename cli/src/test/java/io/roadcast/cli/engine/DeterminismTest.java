package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Protocol;
import io.roadcast.cli.local.Services;
import io.roadcast.core.message.Counter;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Parcel;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result depends on the scenario and its seed alone, for every protocol there is. */
class DeterminismTest {

    private static final Protocol RESTLESS = new Scripted(RestlessAgent::new);

    /** Fifteen seeds pair each kind of traffic with each kind of latency. Raise it for a longer search. */
    private static final int SEEDS = Integer.getInteger("roadcast.seeds", 15);

    private static final Map<String, RunResult> PLAIN = new TreeMap<>();

    static Stream<Arguments> cases() {
        Stream<Arguments> restless = IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of("restless", seed));
        return Stream.concat(
                restless,
                Protocols.installed().stream()
                        .flatMap(protocol ->
                                IntStream.range(0, SEEDS / 5).mapToObj(seed -> Arguments.of(protocol.name(), seed))));
    }

    private static Experiment experiment(String protocol, int seed) {
        return RandomScenarios.of(
                protocol.equals("restless") ? RESTLESS : Protocols.named(Protocols.installed(), protocol), seed);
    }

    /** One zone on one thread, which all other ways of running have to match. */
    private static RunResult plain(String protocol, int seed) {
        return PLAIN.computeIfAbsent(
                protocol + seed,
                key -> experiment(protocol, seed).with("zones=1").run(1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void threadsAndZonesChangeNothing(String protocol, int seed) {
        Experiment experiment = experiment(protocol, seed);
        RunResult plain = plain(protocol, seed);

        assertThat(plain.outcomes()).isNotEmpty();
        assertThat(plain.count(Counter.FRAMES_RECEIVED) > 0).isEqualTo(!protocol.equals("none"));
        assertThat(plain.count(Counter.WARNINGS_RECEIVED) > 0)
                .isEqualTo(!List.of("none", "beacon").contains(protocol));
        assertThat(experiment.with("zones=" + (seed % 2 == 0 ? 1 : 4)).run(2).digest())
                .isEqualTo(plain.digest());
        assertThat(experiment.with("zones=16").run(1 + seed % 2).digest()).isEqualTo(plain.digest());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anotherSeedGivesAnotherResult(int seed) {
        assertThat(experiment("restless", seed).with("seed=1000").run().digest())
                .isNotEqualTo(plain("restless", seed).digest());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bytesShuffledAndRepeatedChangeNothing(String protocol, int seed) {
        Experiment experiment = experiment(protocol, seed);
        RoughTransport transport = new RoughTransport(experiment.with("zones=" + (seed % 2 == 0 ? 4 : 16)), seed, 0);

        assertThat(transport.run().digest()).isEqualTo(plain(protocol, seed).digest());
        assertThat(transport.repeats()).isPositive();
        assertThat(transport.handingOver()).containsExactly(Service.VEHICLE, Service.PROTOCOL, Service.METRICS);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void restoredStagesGiveTheSameResultAndSendTheSameBytesAgain(String protocol, int seed) {
        Experiment experiment = experiment(protocol, seed).with("zones=4");
        RoughTransport transport = new RoughTransport(experiment, seed, 0.01);

        assertThat(transport.run().digest()).isEqualTo(plain(protocol, seed).digest());
        assertEveryStageReplays(experiment, transport, seed);
    }

    /** Contention is played out in each zone, so here the zoning is part of the scenario. */
    @ParameterizedTest
    @MethodSource("cases")
    void with80211pNeitherThreadsNorTransportNorRestoresChangeAnything(String protocol, int seed) {
        Experiment experiment = experiment(protocol, seed)
                .with("zones=4", "radio.model=80211p", "radio.nakagami=" + seed % 3, "radio.rate=3 Mbit/s")
                .with(seed % 2 == 0 ? "radio.queueLength=2" : "radio.range=[40, 120]");
        RoughTransport transport = new RoughTransport(experiment, seed, 0.01);

        assertThat(transport.run().digest()).isEqualTo(experiment.run(2).digest());
        assertEveryStageReplays(experiment, transport, seed);
    }

    static void assertEveryStageReplays(Experiment experiment, RoughTransport transport, int seed) {
        Services fresh = experiment.services();
        Random random = new Random(seed);
        for (Address address : fresh.addresses()) {
            RoughTransport.History history = transport.historyOf(address);
            List<byte[]> snapshots = List.copyOf(history.snapshots().values());
            // The earlier half, so that there is something left to send.
            assertReplays(fresh, address, snapshots.get(random.nextInt((snapshots.size() + 1) / 2)), history);
        }
    }

    private static void assertReplays(
            Services services, Address address, byte[] snapshot, RoughTransport.History history) {
        StageDriver stage =
                StageDriver.restore(address, services.plan().wiring(), services.factoryOf(address.service()), snapshot);
        history.offered().forEach(bytes -> stage.offer(RoughTransport.open(bytes)));
        while (!stage.finished()) {
            int interval = (int) stage.interval();
            assertThat(new Parcel(1, stage.advance()).toBytes())
                    .withFailMessage("%s sends other bytes in interval %s", address, interval)
                    .isEqualTo(history.sentByInterval().get(interval));
        }
    }
}
