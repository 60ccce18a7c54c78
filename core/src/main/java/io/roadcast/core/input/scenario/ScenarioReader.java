package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.WaveSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a scenario from YAML or JSON. Any fault is one {@link BadInputException} that says where it lies. */
public final class ScenarioReader {

    private static final Parameter<Boolean> IS_LIVE = Parameter.flag(Layout.LIVE, "Short for a section of defaults.");

    private final ProtocolReader protocolReader;

    /** A reader of scenarios that may name any of these protocols. */
    public ScenarioReader(List<Protocol> protocols) {
        this.protocolReader = new ProtocolReader(protocols);
    }

    public Scenario read(Path file, Overrides overrides, Consumer<String> warnings) {
        return single(Draft.read(file, warnings), overrides, warnings);
    }

    /**
     * Reads a scenario from its text.
     *
     * @param baseFolder what the text's paths are relative to
     * @param sourceName the file's name, for messages and as the scenario's default name
     */
    public Scenario parse(
            String text, Path baseFolder, String sourceName, Overrides overrides, Consumer<String> warnings) {
        return single(Draft.parse(text, new ScenarioPaths(baseFolder), sourceName), overrides, warnings);
    }

    /** Reads a resolved scenario where its protocol plays no part, so that a plug-in is needed in protocol-service alone. */
    public static Scenario parseWithoutProtocol(String text, Path baseFolder) {
        return new ScenarioReader(List.of(new UnreadProtocol()))
                .parse(
                        text,
                        baseFolder,
                        "scenario.yaml",
                        Overrides.of("protocol={name: " + UnreadProtocol.NAME + "}"),
                        warning -> {});
    }

    /**
     * Reads one hazard for a run under way: its keys, or a list of one entry.
     *
     * @param takenNames those of the run's other hazards
     */
    public static HazardSpec parseHazard(
            String text, Scenario scenario, List<String> takenNames, Consumer<String> warnings) {
        Origin origin = new Origin("hazard", Origin.Source.FILE);
        List<Value> entries = ValueParser.parse(
                        text, "", line -> new Origin("hazard, line " + line, Origin.Source.FILE))
                .map(value -> value instanceof Value.Sequence list ? list.items() : List.of(value))
                .orElse(List.of());
        if (entries.size() != 1) {
            throw origin.error(
                    "", "expected one hazard, such as {kind: accident, at: [500 m, 0 m]}, found " + entries.size());
        }
        return HazardsReader.readInjected(
                        List.of(Section.of("", origin, entries.get(0))),
                        takenNames,
                        scenario.traffic(),
                        scenario.durationUs(),
                        warnings)
                .get(0);
    }

    private Scenario single(Draft draft, Overrides overrides, Consumer<String> warnings) {
        draft.override(overrides, warnings);
        draft.refuseNewerVersion();
        if (draft.root().entry(Layout.SWEEP).isPresent()) {
            warnings.accept(draft.root().say(Layout.SWEEP, "ignored, this is a single run"));
        }
        return interpret(draft, warnings);
    }

    /** Reads all but the sweep section, and uses the draft up. */
    Scenario interpret(Draft draft, Consumer<String> warnings) {
        Section root = draft.root();
        FileNames paths = draft.paths();
        Settings settings = root.settings(Scenario.PARAMETERS, Layout.SECTIONS);
        long durationUs = settings.get(Scenario.DURATION);
        TrafficSpec traffic = TrafficReader.read(root, paths, settings.get(Scenario.STEP), warnings);
        MapSpec map = readMap(root, traffic, paths, warnings);
        RadioSpec radio = readRadio(root.child(Layout.RADIO), warnings);
        List<HazardSpec> hazards = HazardsReader.read(root, traffic, durationUs, warnings);
        Scenario scenario = new Scenario(
                draft.name(),
                settings.get(Scenario.SEED),
                durationUs,
                settings.get(Scenario.STEP),
                settings.get(Scenario.ZONES),
                map,
                traffic,
                radio,
                hazards,
                root.list(Layout.ROADSIDE_UNITS, "[{at: [500 m, 10 m]}]").stream()
                        .map(unit -> unit.read(RoadsideUnit.PARAMETERS, RoadsideUnit::of))
                        .toList(),
                protocolReader.read(root.child(Layout.PROTOCOL), draft.protocolInFile(), warnings),
                readMeasure(root, durationUs),
                readLive(root, paths),
                HazardsReader.readInjected(
                        root.list(Layout.INJECTED, HazardsReader.EXAMPLE),
                        hazards.stream().map(HazardSpec::name).toList(),
                        traffic,
                        durationUs,
                        warnings));
        protocolReader.warnOfUnservedHazards(
                root.child(Layout.PROTOCOL),
                Stream.concat(hazards.stream(), scenario.injected().stream()).toList(),
                warnings);
        return scenario;
    }

    private static Optional<LiveSpec> readLive(Section root, FileNames paths) {
        Optional<Value.Entry> entry = root.entry(Layout.LIVE);
        if (entry.isEmpty()) {
            return Optional.empty();
        }
        if (entry.get().value() instanceof Value.Scalar word && !word.text().isEmpty()) {
            if (!root.given(IS_LIVE).orElseThrow()) {
                return Optional.empty();
            }
            root.remove(Layout.LIVE);
        }
        Section section = root.child(Layout.LIVE);
        paths.resolve(section, LiveSpec.LOG);
        return Optional.of(section.read(LiveSpec.PARAMETERS, LiveSpec::of));
    }

    private static RadioSpec readRadio(Section section, Consumer<String> warnings) {
        // As with traffic, the model is reported first.
        if (section.given(RadioSpec.MODEL).orElse(RadioSpec.Model.DISK) == RadioSpec.Model.DISK) {
            section.dropUnused(WaveSpec.PARAMETERS, "the disk model", warnings);
        } else {
            section.dropUnused(List.of(RadioSpec.ALONG_ROADS), "the 80211p model", warnings);
            if (section.given(WaveSpec.TX_POWER).isPresent()) {
                section.dropUnused(List.of(RadioSpec.RANGE), "a radio with a txPower", warnings);
            }
        }
        return section.read(RadioSpec.PARAMETERS, RadioSpec::of);
    }

    private static MapSpec readMap(Section root, TrafficSpec traffic, FileNames paths, Consumer<String> warnings) {
        if (traffic.sumo().isPresent()) {
            root.dropUnusedKeys(List.of(Layout.MAP), "a SUMO scenario", warnings);
            return new MapSpec.None();
        }
        Value value = root.entry(Layout.MAP).map(Value.Entry::value).orElse(null);
        if (value instanceof Value.Scalar word && !word.text().isEmpty()) {
            throw root.error(
                    Layout.MAP,
                    "expected grid, highway, ring or {file: PATH}, found " + word.describe()
                            + Names.suggestion(word.text(), Layout.GENERATED_MAPS));
        }
        Section map = root.child(Layout.MAP);
        map.refuseUnknownKeys(Layout.MAP_KINDS);
        Optional<String> kind = map.oneOf(Layout.MAP_KINDS);
        if (kind.isEmpty() && traffic.model() == TrafficSpec.Model.TRACE) {
            return new MapSpec.None();
        }
        return switch (kind.orElse(Layout.GRID)) {
            case Layout.GRID -> map.child(Layout.GRID).read(MapSpec.Grid.PARAMETERS, MapSpec.Grid::of);
            case Layout.HIGHWAY -> map.child(Layout.HIGHWAY).read(MapSpec.Highway.PARAMETERS, MapSpec.Highway::of);
            case Layout.RING -> map.child(Layout.RING).read(MapSpec.Ring.PARAMETERS, MapSpec.Ring::of);
            default -> {
                paths.resolve(map, MapSpec.File.PATH);
                yield new MapSpec.File(map.given(MapSpec.File.PATH).orElseThrow());
            }
        };
    }

    private static MeasureSpec readMeasure(Section root, long durationUs) {
        Section section = root.child(Layout.MEASURE);
        MeasureSpec measure = section.read(MeasureSpec.PARAMETERS, MeasureSpec::of);
        if (measure.fromUs() < durationUs) {
            return measure;
        }
        String from = Scenario.DURATION.type().format(measure.fromUs());
        String duration = Scenario.DURATION.type().format(durationUs);
        String durationKey = Scenario.DURATION.name();
        if (root.entry(durationKey).filter(entry -> !entry.origin().inFile()).isPresent()) {
            throw root.error(durationKey, "expected a time after measure.from (" + from + "), found " + duration);
        }
        throw section.error(
                MeasureSpec.FROM.name(), "expected a time before the duration (" + duration + "), found " + from);
    }
}
