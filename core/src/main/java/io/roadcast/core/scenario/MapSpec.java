package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.core.road.RoadAttributes;
import java.util.List;

/** Where the roads come from. */
public sealed interface MapSpec {

    /** An OpenStreetMap file or a SUMO network, by its absolute path. */
    record File(String path) implements MapSpec {
        public static final Parameter<String> PATH = Parameter.text(
                "file", "The path of an OpenStreetMap file (XML, gzip, bzip2 or PBF) or a SUMO network.");
    }

    /**
     * A generated city of right angles.
     *
     * @param columns the number of north-south roads
     * @param rows the number of east-west roads
     * @param blockM the east-west spacing
     * @param blockHeightM the north-south spacing
     * @param lanes in each direction
     * @param mainEvery every nth north-south road is a main avenue; 0 for none
     */
    record Grid(
            int columns,
            int rows,
            double blockM,
            double blockHeightM,
            int lanes,
            int mainLanes,
            int mainEvery,
            boolean oneWay,
            boolean signals)
            implements MapSpec {

        public static final Parameter<Long> COLUMNS = Parameter.integer("columns", "The number of north-south roads.")
                .byDefault("10")
                .between("2", "1000");
        public static final Parameter<Long> ROWS = Parameter.integer("rows", "The number of east-west roads.")
                .byDefault("10")
                .between("2", "1000");
        public static final Parameter<Double> BLOCK = Parameter.length("block", "The east-west spacing of roads.")
                .byDefault("200 m")
                .between("10 m", "10 km");
        public static final Parameter<Double> BLOCK_HEIGHT = Parameter.length(
                        "blockHeight", "The north-south spacing of roads.")
                .byDefault("block", settings -> settings.get(BLOCK))
                .between("10 m", "10 km");
        public static final Parameter<Long> LANES =
                laneCount("lanes", "Lanes in each direction.").byDefault("1");
        public static final Parameter<Long> MAIN_LANES = laneCount(
                        "mainLanes", "Lanes in each direction of a main avenue.")
                .byDefault("lanes", settings -> settings.get(LANES));
        public static final Parameter<Long> MAIN_EVERY = Parameter.integer(
                        "mainEvery", "Every nth north-south road is a main avenue; 0 for none.")
                .byDefault("3")
                .between("0", "1000");
        public static final Parameter<Boolean> ONE_WAY = Parameter.flag(
                        "oneWay", "Roads are one-way, in alternating directions.")
                .byDefault("false");
        public static final Parameter<Boolean> SIGNALS = Parameter.flag(
                        "signals", "Junctions have signals, which only the idm model obeys.")
                .byDefault("false");
        public static final List<Parameter<?>> PARAMETERS =
                List.of(COLUMNS, ROWS, BLOCK, BLOCK_HEIGHT, LANES, MAIN_LANES, MAIN_EVERY, ONE_WAY, SIGNALS);

        public static Grid of(Settings settings) {
            return new Grid(
                    settings.get(COLUMNS).intValue(),
                    settings.get(ROWS).intValue(),
                    settings.get(BLOCK),
                    settings.get(BLOCK_HEIGHT),
                    settings.get(LANES).intValue(),
                    settings.get(MAIN_LANES).intValue(),
                    settings.get(MAIN_EVERY).intValue(),
                    settings.get(ONE_WAY),
                    settings.get(SIGNALS));
        }
    }

    /** A straight road along x from 0, at y = 0, with {@code lanes} in each direction. */
    record Highway(double lengthM, int lanes, boolean twoWay) implements MapSpec {

        public static final Parameter<Double> LENGTH = Parameter.length(
                        "length", "The road runs along x from 0 to here, at y = 0.")
                .byDefault("8 km")
                .between("10 m", "10000 km");
        public static final Parameter<Long> LANES =
                laneCount("lanes", "Lanes in each direction.").byDefault("3");
        public static final Parameter<Boolean> TWO_WAY =
                Parameter.flag("twoWay", "Traffic runs in both directions.").byDefault("true");
        public static final List<Parameter<?>> PARAMETERS = List.of(LENGTH, LANES, TWO_WAY);

        public static Highway of(Settings settings) {
            return new Highway(settings.get(LENGTH), settings.get(LANES).intValue(), settings.get(TWO_WAY));
        }
    }

    /** A one-way circle round the origin, on which the density stays as it is. */
    record Ring(double lengthM, int lanes) implements MapSpec {

        public static final Parameter<Double> LENGTH = Parameter.length("length", "Once round, along the middle.")
                .byDefault("2 km")
                .between("200 m", "1000 km");
        public static final Parameter<Long> LANES =
                laneCount("lanes", "Lanes, all in one direction.").byDefault("1");
        public static final List<Parameter<?>> PARAMETERS = List.of(LENGTH, LANES);

        public static Ring of(Settings settings) {
            return new Ring(settings.get(LENGTH), settings.get(LANES).intValue());
        }
    }

    /** No roads of the scenario's own: a trace moves the vehicles, or a SUMO scenario brings its network. */
    record None() implements MapSpec {}

    private static Parameter<Long> laneCount(String name, String help) {
        return Parameter.integer(name, help).between("1", Integer.toString(RoadAttributes.MAX_LANES));
    }
}
