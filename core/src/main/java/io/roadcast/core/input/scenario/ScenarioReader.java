package io.roadcast.core.input.scenario;

import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.WaveSpec;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a scenario from YAML or JSON. Any fault is one {@link BadInputException} that says where it lies. */
public final class ScenarioReader {

    private final ProtocolReader protocolReader;

    /** A reader of scenarios that may name any of these protocols. */
    public ScenarioReader(List<Protocol> protocols) {
        this.protocolReader = new ProtocolReader(protocols);
    }

    public Scenario read(Path file, Overrides overrides, Consumer<String> warnings) {
        return parse(
                textOf(file, warnings), file.toAbsolutePath().resolveSibling(""), file.toString(), overrides, warnings);
    }

    /**
     * Reads a scenario that was sent to a server. The files that it names are never looked for on disk, and it is a
     * single run.
     *
     * @param file what was sent, which messages call by its name alone
     * @param assets gives the absolute path that stands for a name, or throws {@link IllegalArgumentException}
     */
    public Scenario readSubmitted(Path file, Function<String, Path> assets, Consumer<String> warnings) {
        return parse(
                textOf(file, warnings),
                new AssetNames(assets),
                String.valueOf(file.getFileName()),
                Overrides.NONE,
                warnings,
                root -> {
                    throw root.error(
                            Layout.SWEEP,
                            "the server takes single runs. Remove this section, and submit a scenario for each point");
                });
    }

    private static String textOf(Path file, Consumer<String> warnings) {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.open(file, YamlText.MAX_BYTES, warnings)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        return text.toString();
    }

    /**
     * Reads a scenario from its text.
     *
     * @param baseFolder what the text's paths are relative to
     * @param sourceName the file's name, for messages and as the scenario's default name
     */
    public Scenario parse(
            String text, Path baseFolder, String sourceName, Overrides overrides, Consumer<String> warnings) {
        return parse(
                text,
                new ScenarioPaths(baseFolder),
                sourceName,
                overrides,
                warnings,
                root -> warnings.accept(root.say(Layout.SWEEP, "ignored, this is a single run")));
    }

    private Scenario parse(
            String text,
            FileNames paths,
            String sourceName,
            Overrides overrides,
            Consumer<String> warnings,
            Consumer<Section> onSweep) {
        Value.Mapping tree = parseTree(text, sourceName);
        String protocolInFile = ProtocolReader.nameIn(tree);
        applyOverrides(tree, overrides, warnings);

        Section root = Section.of("", new Origin(sourceName, Origin.Source.FILE), tree);
        refuseNewerVersion(root);
        Settings settings = root.settings(Scenario.PARAMETERS, Layout.SECTIONS);
        if (root.entry(Layout.SWEEP).isPresent()) {
            onSweep.accept(root);
        }
        long durationUs = settings.get(Scenario.DURATION);
        TrafficSpec traffic = readTraffic(root.child(Layout.TRAFFIC), paths, warnings);
        Scenario scenario = new Scenario(
                settings.find(Scenario.NAME).orElseGet(() -> defaultName(sourceName)),
                settings.get(Scenario.SEED),
                durationUs,
                settings.get(Scenario.STEP),
                settings.get(Scenario.ZONES),
                readMap(root, traffic, paths),
                traffic,
                readRadio(root.child(Layout.RADIO), warnings),
                HazardsReader.read(root, traffic, durationUs, warnings),
                protocolReader.read(root.child(Layout.PROTOCOL), protocolInFile, warnings),
                readMeasure(root, durationUs));
        protocolReader.warnOfUnservedHazards(root.child(Layout.PROTOCOL), scenario.hazards(), warnings);
        return scenario;
    }

    private static Value.Mapping parseTree(String text, String sourceName) {
        Value value = ValueParser.parse(text, "", line -> new Origin(sourceName + ", line " + line, Origin.Source.FILE))
                .filter(root -> !Layout.isVacant(root))
                .orElseThrow(() -> new BadInputException(
                        sourceName + ": this is empty, expected a scenario; write {} for one of all defaults"));
        if (!(value instanceof Value.Mapping tree)) {
            String found = value instanceof Value.Scalar ? "plain text" : value.describe();
            throw value.origin()
                    .error("", "expected a scenario, with keys such as \"duration: 120 s\", found " + found);
        }
        Layout.expandShortForms(tree);
        return tree;
    }

    private static void applyOverrides(Value.Mapping tree, Overrides overrides, Consumer<String> warnings) {
        for (String set : overrides.sets()) {
            Assignment assignment = Assignment.parse(set);
            String section = assignment.steps().get(0);
            if ((overrides.map().isPresent() && Names.same(section, Layout.MAP))
                    || (overrides.seed().isPresent() && Names.same(section, Scenario.SEED.name()))) {
                warnings.accept(assignment.origin().say("", "ignored, --" + Names.fold(section) + " replaces it"));
            } else {
                assignment.applyTo(tree);
            }
        }
        overrides.map().ifPresent(file -> {
            Origin origin = new Origin("--map " + file, Origin.Source.OPTION);
            Value.Mapping map = Value.Mapping.empty(origin);
            map.put(MapSpec.File.PATH.name(), origin, new Value.Scalar(file.toString(), origin));
            tree.put(Layout.MAP, origin, map);
        });
        overrides.seed().ifPresent(seed -> {
            Origin origin = new Origin("--seed " + seed, Origin.Source.OPTION);
            tree.put(Scenario.SEED.name(), origin, new Value.Scalar(Long.toString(seed), origin));
        });
    }

    /** This comes before all other checks, because a newer file's keys are unknown for that reason. */
    private static void refuseNewerVersion(Section root) {
        long version = root.given(Scenario.VERSION).orElse(Scenario.FORMAT_VERSION);
        if (version > Scenario.FORMAT_VERSION) {
            throw root.error(
                    Scenario.VERSION.name(),
                    "version " + version + " needs a newer Roadcast, this one reads version "
                            + Scenario.FORMAT_VERSION);
        }
    }

    private static String defaultName(String sourceName) {
        String name = sourceName
                .substring(Math.max(sourceName.lastIndexOf('/'), sourceName.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.(ya?ml|json|txt))?(\\.(gz|bz2))?$", "");
        return ValueParser.withoutOuterSpaces(name).isEmpty() ? "scenario" : name;
    }

    private static TrafficSpec readTraffic(Section section, FileNames paths, Consumer<String> warnings) {
        // A model that does not exist explains its unknown keys, so it is reported first.
        section.given(TrafficSpec.MODEL);
        paths.resolve(section, TrafficSpec.TRACE);
        TrafficSpec.Model model =
                section.read(TrafficSpec.PARAMETERS, TrafficSpec::of).model();
        section.dropUnused(
                TrafficSpec.unusedBy(model), "the " + TrafficSpec.MODEL.type().format(model) + " model", warnings);
        section.oneOf(Layout.AMOUNTS);
        section.oneOf(Layout.SPEEDS);
        return section.read(TrafficSpec.PARAMETERS, TrafficSpec::of);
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

    private static MapSpec readMap(Section root, TrafficSpec traffic, FileNames paths) {
        Value value = root.entry(Layout.MAP).map(Value.Entry::value).orElse(null);
        if (value instanceof Value.Scalar word && !word.text().isEmpty()) {
            throw root.error(
                    Layout.MAP,
                    "expected grid, highway or {file: PATH}, found " + word.describe()
                            + Names.suggestion(word.text(), List.of(Layout.GRID, Layout.HIGHWAY)));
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
