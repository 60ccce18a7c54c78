package io.roadcast.core.input.scenario;

import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.sweep.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A checked sweep: its design, and the scenario of each of its runs. */
public final class SweepFile {

    private static final List<String> FILE_KEYS = List.of(
            Names.dotted(Layout.MAP, MapSpec.File.PATH.name()),
            Names.dotted(Layout.TRAFFIC, TrafficSpec.TRACE.name()),
            Names.dotted(Layout.TRAFFIC, TrafficSpec.SUMO.name()),
            Names.dotted(Layout.LIVE, LiveSpec.LOG.name()));

    /** One point with one seed. */
    public record Run(int point, Scenario scenario) {}

    private final Draft base;
    private final List<Variation> variations;
    private final Sweep design;
    private final List<Scenario> points;
    private final List<String> files;

    SweepFile(Draft base, List<Variation> variations, Sweep design, List<Scenario> points) {
        this.base = base;
        this.variations = variations;
        this.design = design;
        this.points = List.copyOf(points);
        files = points.stream()
                .flatMap(point -> point.files().stream())
                .distinct()
                .toList();
    }

    /** False for a scenario with no {@code sweep} section, which has one run. */
    public boolean isSweep() {
        return base.root().entry(Layout.SWEEP).isPresent();
    }

    public Sweep design() {
        return design;
    }

    /** Seed by seed, so that a sweep that is cut short has tried every point. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (long seed : design.seeds()) {
            for (int point = 0; point < points.size(); point++) {
                runs.add(new Run(point, points.get(point).withSeed(seed)));
            }
        }
        return runs;
    }

    /** The paths of the files that any point needs. */
    public List<String> files() {
        return files;
    }

    public String toYaml(Path folderItWillLiveIn) {
        return toYaml(ScenarioWriter.namesFrom(folderItWillLiveIn));
    }

    /**
     * The sweep as written, with its overrides, and each file under another name. Defaults are not filled in, because
     * some follow from what is varied.
     */
    public String toYaml(UnaryOperator<String> fileNames) {
        Draft draft = base.copy();
        Origin origin = draft.tree().origin();
        Section protocol = draft.root().child(Layout.PROTOCOL);
        protocol.entries().stream()
                .filter(entry -> !Names.same(entry.key(), ProtocolSpec.NAME.name())
                        && points.stream().noneMatch(point -> takes(point, entry.key())))
                .forEach(entry -> protocol.remove(entry.key()));

        Value.Mapping page = Value.Mapping.empty(origin);
        page.put(Scenario.VERSION.name(), origin, new Value.Scalar(Long.toString(Scenario.FORMAT_VERSION), origin));
        page.put(Scenario.NAME.name(), origin, new Value.Scalar(design.name(), origin));
        for (Value.Entry entry : draft.tree().entries().values()) {
            if (page.get(entry.key()) == null) {
                page.put(entry.key(), origin, renamed(entry.key(), entry.origin(), entry.value(), fileNames));
            }
        }
        Value.Mapping sweep = Value.Mapping.empty(origin);
        draft.root().child(Layout.SWEEP).entries().forEach(entry -> sweep.put(entry.key(), origin, entry.value()));
        sweep.remove(SweepSection.QUICK);
        Value.Mapping vary = Value.Mapping.empty(origin);
        for (Variation variation : variations) {
            List<Value> items = variation.choices().stream()
                    .map(choice -> written(variation, choice, fileNames))
                    .toList();
            vary.put(variation.key(), origin, Value.Sequence.of(items, origin));
        }
        sweep.put(SweepSection.VARY, origin, vary);
        page.put(Layout.SWEEP, origin, sweep);
        return ValueWriter.page(page);
    }

    private static boolean takes(Scenario point, String key) {
        return point.protocol().settings().parameters().stream().anyMatch(known -> Names.same(known.name(), key));
    }

    /** A value stands bare if that gives it the same label again. */
    private Value written(Variation variation, Variation.Choice choice, UnaryOperator<String> fileNames) {
        Origin origin = variation.origin();
        Value.Mapping sets = Value.Mapping.empty(origin);
        choice.assignments()
                .forEach(set -> sets.put(set.key(), origin, renamed(set.key(), set.origin(), set.value(), fileNames)));
        Value.Entry own = sets.get(variation.key());
        if (own != null
                && sets.entries().size() == 1
                && VariationsReader.labelOf(variation.key(), own.value()).equals(choice.label())) {
            return own.value();
        }
        Value.Mapping labelled = Value.Mapping.empty(origin);
        labelled.put(Variation.LABEL, origin, new Value.Scalar(choice.label(), origin));
        labelled.put(Variation.SET, origin, sets);
        return labelled;
    }

    private Value renamed(String key, Origin keyOrigin, Value value, UnaryOperator<String> fileNames) {
        if (value instanceof Value.Mapping mapping) {
            Value.Mapping copy = Value.Mapping.empty(value.origin());
            for (Value.Entry entry : mapping.entries().values()) {
                String inner = Names.dotted(key, entry.key());
                copy.put(entry.key(), entry.origin(), renamed(inner, entry.origin(), entry.value(), fileNames));
            }
            return copy;
        }
        if (value instanceof Value.Scalar typed && FILE_KEYS.stream().anyMatch(known -> Names.same(known, key))) {
            try {
                String path = base.paths().pathOf(typed.text(), keyOrigin.source());
                return files.contains(path)
                        ? new Value.Scalar(fileNames.apply(path), value.origin())
                        : new Value.Null(value.origin());
            } catch (IllegalArgumentException replacedAtEveryPoint) {
                return new Value.Null(value.origin());
            }
        }
        return value;
    }
}
