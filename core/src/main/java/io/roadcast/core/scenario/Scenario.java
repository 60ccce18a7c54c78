package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Everything that a result depends on.
 *
 * @param durationUs need not be a multiple of the step
 * @param injected hazards that were added while the run was under way, and so have no say in its plan
 * @param zones empty to choose the count from the scenario
 */
public record Scenario(
        String name,
        long seed,
        long durationUs,
        long stepUs,
        OptionalInt zones,
        MapSpec map,
        TrafficSpec traffic,
        RadioSpec radio,
        List<HazardSpec> hazards,
        List<RoadsideUnit> roadsideUnits,
        ProtocolSpec protocol,
        MeasureSpec measure,
        Optional<LiveSpec> live,
        List<HazardSpec> injected) {

    public static final long FORMAT_VERSION = 1;
    public static final int MAX_ZONES = 4096;

    public static final Parameter<Long> VERSION = Parameter.integer("version", "The version of the scenario format.")
            .byDefault(Long.toString(FORMAT_VERSION))
            .check(version -> version >= 1, "1 or more");
    public static final Parameter<String> NAME =
            Parameter.text("name", "A title for the results. Without it, the file's name.");
    public static final Parameter<Long> SEED =
            Parameter.integer("seed", "Decides every random draw.").byDefault("1");
    public static final Parameter<Long> DURATION = Parameter.duration("duration", "Simulated time, warm-up included.")
            .byDefault("120 s")
            .between("1 ms", "1000 h");
    public static final Parameter<Long> STEP = Parameter.duration("step", "Time between two moves of a vehicle.")
            .byDefault("100 ms")
            .between("1 ms", "10 s");
    public static final Parameter<OptionalInt> ZONES = Parameter.of(
                    "zones", new ZoneCountType(), "How many parts the map is cut into, to be simulated in parallel.")
            .byDefault("auto");
    public static final List<Parameter<?>> PARAMETERS = List.of(VERSION, NAME, SEED, DURATION, STEP, ZONES);

    public Scenario {
        hazards = List.copyOf(hazards);
        injected = List.copyOf(injected);
        roadsideUnits = List.copyOf(roadsideUnits);
    }

    public Scenario withSeed(long otherSeed) {
        return with(otherSeed, live, injected);
    }

    /** With what another run of it was given on the way. */
    public Scenario withInputOf(Scenario other) {
        return with(seed, isPaced() ? other.live : live, other.injected);
    }

    /** Whether a server runs it by the clock, and takes positions for it. */
    public boolean isPaced() {
        return live.filter(rules -> rules.log().isEmpty()).isPresent();
    }

    private Scenario with(long otherSeed, Optional<LiveSpec> otherLive, List<HazardSpec> otherInjected) {
        return new Scenario(
                name,
                otherSeed,
                durationUs,
                stepUs,
                zones,
                map,
                traffic,
                radio,
                hazards,
                roadsideUnits,
                protocol,
                measure,
                otherLive,
                otherInjected);
    }

    /** The paths of the files that it names. */
    public List<String> files() {
        Stream<String> mapFile = map instanceof MapSpec.File file ? Stream.of(file.path()) : Stream.empty();
        return Stream.of(
                        mapFile,
                        traffic.trace().stream(),
                        traffic.sumo().stream(),
                        live.flatMap(LiveSpec::log).stream())
                .flatMap(paths -> paths)
                .toList();
    }
}
