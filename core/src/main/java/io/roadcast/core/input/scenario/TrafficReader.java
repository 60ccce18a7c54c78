package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.core.scenario.DriverSpec;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.SpeedRange;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.TripSpec;
import io.roadcast.core.scenario.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the traffic section, and the drivers that go with it. */
final class TrafficReader {

    private static final List<String> LISTS = List.of(Layout.TYPES, Layout.TRIPS);
    private static final long LONGEST_IDM_STEP_US = 500_000;

    private final Section root;
    private final Section section;
    private final Consumer<String> warnings;

    private TrafficReader(Section root, Consumer<String> warnings) {
        this.root = root;
        this.warnings = warnings;
        section = root.child(Layout.TRAFFIC);
    }

    static TrafficSpec read(Section root, FileNames paths, long stepUs, Consumer<String> warnings) {
        return new TrafficReader(root, warnings).read(paths, stepUs);
    }

    private TrafficSpec read(FileNames paths, long stepUs) {
        // A model that does not exist explains its unknown keys, so it is reported first.
        section.given(TrafficSpec.MODEL);
        paths.resolve(section, TrafficSpec.TRACE);
        paths.resolve(section, TrafficSpec.SUMO);
        TrafficSpec.Model model = settings().get(TrafficSpec.MODEL);
        String user = "the " + TrafficSpec.MODEL.type().format(model) + " model";
        section.dropUnused(TrafficSpec.unusedBy(model), user, warnings);
        if (model == TrafficSpec.Model.IDM && section.given(TrafficSpec.SUMO).isPresent()) {
            user = "a SUMO scenario";
            section.dropUnused(TrafficSpec.UNUSED_WITH_SUMO, user, warnings);
            section.dropUnusedKeys(LISTS, user, warnings);
        }
        section.oneOf(Layout.AMOUNTS);
        section.oneOf(Layout.SPEEDS);
        if (model != TrafficSpec.Model.IDM) {
            section.dropUnusedKeys(LISTS, user, warnings);
            root.dropUnusedKeys(List.of(Layout.DRIVERS), user, warnings);
            return section.build(settings(), settings -> TrafficSpec.of(settings, Optional.empty()));
        }
        IdmSpec idm = idm(stepUs);
        boolean tripsAlone =
                !idm.trips().isEmpty() || section.given(TrafficSpec.SUMO).isPresent();
        if (tripsAlone && section.oneOf(Layout.AMOUNTS).isEmpty()) {
            section.supply(TrafficSpec.VEHICLES, "0");
        }
        return section.build(settings(), settings -> TrafficSpec.of(settings, Optional.of(idm)));
    }

    private Settings settings() {
        return section.settings(TrafficSpec.PARAMETERS, LISTS);
    }

    private IdmSpec idm(long stepUs) {
        if (stepUs > LONGEST_IDM_STEP_US) {
            throw root.error(Scenario.STEP.name(), "the idm model needs a step of at most 500 ms");
        }
        Section drivers = root.child(Layout.DRIVERS);
        DriverSpec habits = drivers.read(DriverSpec.PARAMETERS, DriverSpec::of);
        if (habits.reactionUs() < 2 * stepUs) {
            throw drivers.error(
                    DriverSpec.REACTION_TIME.name(),
                    "expected at least two steps (" + Scenario.STEP.type().format(2 * stepUs) + ")");
        }
        Optional<SpeedRange> speed = section.given(TrafficSpec.SPEED);
        if (speed.filter(range -> range.minMps() < 1 || range.maxMps() > IdmSpec.TOP_SPEED_MPS)
                .isPresent()) {
            throw section.error(TrafficSpec.SPEED.name(), "the idm model takes desired speeds from 1 to 70 m/s");
        }
        List<TypeSpec> types = types();
        return IdmSpec.of(settings(), speed, types, trips(types), habits);
    }

    private List<TypeSpec> types() {
        List<TypeSpec> types = new ArrayList<>();
        for (Section entry : section.list(Layout.TYPES, "[{name: truck, length: 12 m}]")) {
            TypeSpec type = entry.read(TypeSpec.PARAMETERS, TypeSpec::of);
            refuseRepeat(
                    types.stream().map(other -> other.type().name()).toList(),
                    type.type().name(),
                    entry,
                    TypeSpec.NAME);
            types.add(type);
        }
        if (!types.isEmpty() && types.stream().allMatch(type -> type.share() == 0)) {
            throw section.error(Layout.TYPES, "expected a share above 0 for at least one type");
        }
        return types.isEmpty() ? List.of(TypeSpec.CAR) : types;
    }

    private List<TripSpec> trips(List<TypeSpec> types) {
        List<String> known = types.stream().map(type -> type.type().name()).toList();
        List<TripSpec> trips = new ArrayList<>();
        long vehicles = 0;
        for (Section entry : section.list(Layout.TRIPS, "[{from: [0, 0], to: [900, 400]}]")) {
            entry.given(TripSpec.TYPE)
                    .ifPresent(typed -> entry.supply(
                            TripSpec.TYPE,
                            known.stream()
                                    .filter(name -> Names.same(name, typed))
                                    .findFirst()
                                    .orElseThrow(() -> entry.error(
                                            TripSpec.TYPE.name(),
                                            "expected one of " + String.join(", ", known) + ", found \"" + typed + '"'
                                                    + Names.suggestion(typed, known)))));
            TripSpec trip =
                    entry.read(TripSpec.PARAMETERS, settings -> TripSpec.of("trip" + (trips.size() + 1), settings));
            refuseRepeat(trips.stream().map(TripSpec::name).toList(), trip.name(), entry, TripSpec.NAME);
            trips.add(trip);
            vehicles += trip.count();
        }
        if (vehicles > TrafficSpec.MAX_VEHICLES) {
            throw section.error(Layout.TRIPS, "more than the limit of " + TrafficSpec.MAX_VEHICLES + " vehicles");
        }
        return trips;
    }

    private static void refuseRepeat(List<String> earlier, String name, Section entry, Parameter<String> key) {
        if (earlier.stream().anyMatch(other -> Names.same(other, name))) {
            throw entry.error(key.name(), "an earlier entry is also called \"" + name + '"');
        }
    }
}
