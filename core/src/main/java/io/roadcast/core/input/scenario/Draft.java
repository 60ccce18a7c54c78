package io.roadcast.core.input.scenario;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A scenario as written, which overrides change before it is interpreted.
 *
 * @param sourceName the file's name, for messages and as the scenario's default name
 * @param protocolInFile the protocol for which the file's parameters were written
 */
record Draft(Value.Mapping tree, FileNames paths, String sourceName, String protocolInFile) {

    static Draft read(Path file, Consumer<String> warnings) {
        return parse(
                textOf(file, warnings), new ScenarioPaths(file.toAbsolutePath().resolveSibling("")), file.toString());
    }

    static String textOf(Path file, Consumer<String> warnings) {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.open(file, YamlText.MAX_BYTES, warnings)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        return text.toString();
    }

    static Draft parse(String text, FileNames paths, String sourceName) {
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
        return new Draft(tree, paths, sourceName, ProtocolReader.nameIn(tree));
    }

    Draft copy() {
        return new Draft((Value.Mapping) tree.copy(origin -> origin), paths, sourceName, protocolInFile);
    }

    Section root() {
        return Section.of("", new Origin(sourceName, Origin.Source.FILE), tree);
    }

    void override(Overrides overrides, Consumer<String> warnings) {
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
    void refuseNewerVersion() {
        long version = root().given(Scenario.VERSION).orElse(Scenario.FORMAT_VERSION);
        if (version > Scenario.FORMAT_VERSION) {
            throw root().error(
                            Scenario.VERSION.name(),
                            "version " + version + " needs a newer Roadcast, this one reads version "
                                    + Scenario.FORMAT_VERSION);
        }
    }

    String name() {
        String stem = sourceName
                .substring(Math.max(sourceName.lastIndexOf('/'), sourceName.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.(ya?ml|json|txt))?(\\.(gz|bz2))?$", "");
        return root().given(Scenario.NAME)
                .orElse(ValueParser.withoutOuterSpaces(stem).isEmpty() ? "scenario" : stem);
    }
}
