package io.roadcast.core.input.scenario;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.sweep.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads a scenario with its {@code sweep} section, and checks every point before anything runs. */
public final class SweepReader {

    /** Bounds the work of copying the scenario for each point. */
    private static final long MAX_VALUES_IN_ALL = 20_000_000;

    private final List<Protocol> protocols;
    private final ScenarioReader scenarios;

    public SweepReader(List<Protocol> protocols) {
        this.protocols = List.copyOf(protocols);
        scenarios = new ScenarioReader(protocols);
    }

    /** Reads a sweep from a file. If {@code quick}, its {@code sweep.quick} is applied before the overrides. */
    public SweepFile read(Path file, Overrides overrides, boolean quick, Consumer<String> warnings) {
        Draft draft = Draft.read(file, warnings);
        draft.refuseNewerVersion();
        if (quick) {
            shorten(draft);
        }
        draft.override(overrides, warnings);
        if (draft.root().entry(Layout.SWEEP).isEmpty()) {
            throw new BadInputException(file + ": there is no sweep section, such as"
                    + " sweep: {seeds: 10, vary: {traffic.density: [20, 60]}}. For a single run, use 'roadcast run'");
        }
        return expand(draft, warnings);
    }

    /**
     * Reads a scenario that was sent to a server, with or without a sweep. The files that it names are never looked for
     * on disk.
     *
     * @param file what was sent, which messages call by its name alone
     * @param assets gives the absolute path that stands for a name, or throws {@link IllegalArgumentException}
     */
    public SweepFile readSubmitted(Path file, Function<String, Path> assets, Consumer<String> warnings) {
        FileNames names = (typed, source) -> assets.apply(typed).toString();
        return expand(Draft.parse(Draft.textOf(file, warnings), names, String.valueOf(file.getFileName())), warnings);
    }

    private static void shorten(Draft draft) {
        Section sweep = draft.root().child(Layout.SWEEP);
        if (sweep.entry(SweepSection.QUICK).isEmpty()) {
            throw sweep.error(SweepSection.QUICK, "--quick needs this section, as in quick: {sweep.seeds: 2}");
        }
        for (Value.Entry entry : sweep.child(SweepSection.QUICK).entries()) {
            Origin origin = new Origin(entry.origin().place(), Origin.Source.SET);
            Assignment.of(entry.key(), entry.value().copy(inner -> origin), origin)
                    .applyTo(draft.tree());
        }
    }

    private SweepFile expand(Draft base, Consumer<String> warnings) {
        base.refuseNewerVersion();
        Set<String> said = new HashSet<>();
        Consumer<String> once = warning -> {
            if (said.add(warning)) {
                warnings.accept(warning);
            }
        };
        Section root = base.root();
        SweepSection section = new SweepSection(root.child(Layout.SWEEP));
        List<Variation> variations = section.variations();
        long firstSeed = root.settings(Scenario.PARAMETERS, Layout.SECTIONS).get(Scenario.SEED);
        Sweep design = section.design(base.name(), firstSeed);
        if (base.tree().size() * design.points() > MAX_VALUES_IN_ALL) {
            throw root.error(
                    Layout.SWEEP,
                    "the scenario's values times its points are more than the limit of " + MAX_VALUES_IN_ALL);
        }
        warnOfReplacedOverrides("", base.tree(), variations, once);
        warnOfReplacedValues(variations, once);

        List<List<Assignment>> changes = IntStream.range(0, design.points())
                .mapToObj(point -> changesAt(design.choicesAt(point), variations))
                .toList();
        Set<String> swept = new HashSet<>();
        changes.forEach(sets -> swept.addAll(parametersOf(changed(base, sets, set -> !isParameter(set)))));
        List<Scenario> points = new ArrayList<>();
        for (List<Assignment> sets : changes) {
            try {
                points.add(scenarioAt(base, sets, swept, once));
            } catch (BadInputException e) {
                throw variations.isEmpty()
                        ? e
                        : new BadInputException(e.getMessage() + " (at " + design.describe(points.size()) + ")", e);
            }
        }
        return new SweepFile(base, variations, design, points);
    }

    /** A whole section comes before a key within it, whichever was written first. */
    private static List<Assignment> changesAt(List<Integer> choices, List<Variation> variations) {
        return IntStream.range(0, choices.size())
                .mapToObj(axis -> variations.get(axis).choices().get(choices.get(axis)))
                .flatMap(choice -> choice.assignments().stream())
                .sorted(Comparator.comparingInt(set -> set.steps().size()))
                .toList();
    }

    /** A varied parameter is left out for a protocol that lacks it. If all lack it, it stays and is refused. */
    private Scenario scenarioAt(Draft base, List<Assignment> sets, Set<String> swept, Consumer<String> warnings) {
        List<String> own = parametersOf(changed(base, sets, set -> !isParameter(set)));
        Predicate<Assignment> forOthers = set -> isParameter(set)
                && !own.contains(Names.fold(set.steps().get(1)))
                && swept.contains(Names.fold(set.steps().get(1)));
        return scenarios.interpret(changed(base, sets, forOthers.negate()), warnings);
    }

    private static Draft changed(Draft base, List<Assignment> sets, Predicate<Assignment> applies) {
        Draft draft = base.copy();
        sets.stream().filter(applies).forEach(set -> set.applyTo(draft.tree()));
        return draft;
    }

    private static boolean isParameter(Assignment set) {
        return set.steps().size() > 1
                && Names.same(set.steps().get(0), Layout.PROTOCOL)
                && !Names.same(set.steps().get(1), ProtocolSpec.NAME.name());
    }

    private List<String> parametersOf(Draft draft) {
        String name = ProtocolReader.nameIn(draft.tree());
        return protocols.stream()
                .filter(protocol -> Names.same(protocol.name(), name))
                .flatMap(protocol -> protocol.parameters().stream())
                .map(parameter -> Names.fold(parameter.name()))
                .toList();
    }

    /** Such a value's label would name a setting that no run has. */
    private static void warnOfReplacedValues(List<Variation> variations, Consumer<String> warnings) {
        for (Variation inner : variations) {
            Map<String, Assignment> byKey = new LinkedHashMap<>();
            inner.assignments().forEach(set -> byKey.putIfAbsent(set.key(), set));
            variations.stream()
                    .filter(outer -> !outer.key().equals(inner.key()))
                    .flatMap(Variation::assignments)
                    .forEach(section -> byKey.values().stream()
                            .filter(section::spellsOut)
                            .forEach(set -> warnings.accept(
                                    section.origin().say(set.key(), "ignored, the sweep varies " + inner.key()))));
        }
    }

    private static void warnOfReplacedOverrides(
            String parent, Value.Mapping mapping, List<Variation> variations, Consumer<String> warnings) {
        for (Value.Entry entry : mapping.entries().values()) {
            String key = Names.dotted(parent, entry.key());
            for (Variation variation : variations) {
                if (!entry.origin().inFile()
                        && variation.choices().stream()
                                .allMatch(
                                        choice -> choice.assignments().stream().anyMatch(set -> set.replaces(key)))) {
                    warnings.accept(entry.origin().say("", "ignored, the sweep varies " + variation.key()));
                }
            }
            if (entry.value() instanceof Value.Mapping inner) {
                warnOfReplacedOverrides(key, inner, variations, warnings);
            } else if (entry.value() instanceof Value.Sequence list) {
                for (int index = 0; index < list.items().size(); index++) {
                    if (list.items().get(index) instanceof Value.Mapping item) {
                        warnOfReplacedOverrides(key + "." + index, item, variations, warnings);
                    }
                }
            }
        }
    }
}
