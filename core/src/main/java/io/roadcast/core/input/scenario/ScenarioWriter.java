package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.RegionalSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.WaveSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Writes a scenario with every default filled in, so that it reads back equal even if the defaults change. */
public final class ScenarioWriter {

    private final UnaryOperator<String> fileNames;
    private final YamlLines yaml = new YamlLines();

    private ScenarioWriter(UnaryOperator<String> fileNames) {
        this.fileNames = fileNames;
    }

    /** Paths inside the folder are written relative to it and others absolute, so that the folder can be moved. */
    public static String toYaml(Scenario scenario, Path folderItWillLiveIn) {
        return toYaml(scenario, namesFrom(folderItWillLiveIn));
    }

    static UnaryOperator<String> namesFrom(Path folder) {
        return file -> shortened(file, folder.toAbsolutePath().normalize());
    }

    /** Writes each of the scenario's files under another name. */
    public static String toYaml(Scenario scenario, UnaryOperator<String> fileNames) {
        return new ScenarioWriter(fileNames).write(scenario);
    }

    private String write(Scenario scenario) {
        yaml.put(Scenario.VERSION, Scenario.FORMAT_VERSION);
        yaml.put(Scenario.NAME, scenario.name());
        yaml.put(Scenario.SEED, scenario.seed());
        yaml.put(Scenario.DURATION, scenario.durationUs());
        yaml.put(Scenario.STEP, scenario.stepUs());
        yaml.put(Scenario.ZONES, scenario.zones());
        if (!(scenario.map() instanceof MapSpec.None)) {
            yaml.section(Layout.MAP, () -> writeMap(scenario.map()));
        }
        yaml.section(Layout.TRAFFIC, () -> new TrafficWriter(yaml, fileNames).write(scenario.traffic()));
        scenario.traffic()
                .idm()
                .ifPresent(idm ->
                        yaml.section(Layout.DRIVERS, () -> new TrafficWriter(yaml, fileNames).write(idm.drivers())));
        yaml.section(Layout.RADIO, () -> writeRadio(scenario.radio()));
        writeHazards(Layout.HAZARDS, scenario.hazards(), scenario);
        if (!scenario.roadsideUnits().isEmpty()) {
            yaml.list(Layout.ROADSIDE_UNITS, scenario.roadsideUnits(), unit -> {
                yaml.put(RoadsideUnit.AT, unit.place());
                unit.rangeM().ifPresent(rangeM -> yaml.put(RoadsideUnit.RANGE, rangeM));
            });
        }
        yaml.section(Layout.PROTOCOL, () -> writeProtocol(scenario.protocol()));
        yaml.section(Layout.MEASURE, () -> writeMeasure(scenario.measure()));
        scenario.live()
                .ifPresent(live -> yaml.section(Layout.LIVE, () -> {
                    live.log().ifPresent(log -> yaml.put(LiveSpec.LOG, fileNames.apply(log)));
                    yaml.put(LiveSpec.SILENCE, live.silenceUs());
                    yaml.put(LiveSpec.LATE_AFTER, live.lateAfterUs());
                    yaml.put(LiveSpec.TOP_SPEED, live.topSpeedMps());
                }));
        // Last, so that more can be appended.
        if (!scenario.injected().isEmpty()) {
            writeHazards(Layout.INJECTED, scenario.injected(), scenario);
        }
        return yaml.toString();
    }

    /** One entry of a scenario's list of injected hazards. */
    public static String toYaml(HazardSpec injected, Scenario scenario) {
        ScenarioWriter writer = new ScenarioWriter(file -> file);
        writer.writeHazards(Layout.INJECTED, List.of(injected), scenario);
        return writer.yaml.toString().split("\n", 2)[1];
    }

    /** Adds a run's input to a scenario that was written here. It takes neither the protocol nor the files. */
    public static String withInput(String scenarioYaml, List<String> injected, Optional<String> log) {
        String live = "\n" + Layout.LIVE + ":\n";
        String heading = Layout.INJECTED + ":\n";
        return log.map(name -> scenarioYaml.replace(live, live + "  " + LiveSpec.LOG.name() + ": " + name + "\n"))
                        .orElse(scenarioYaml)
                + (injected.isEmpty() || scenarioYaml.contains("\n" + heading) ? "" : heading)
                + String.join("", injected);
    }

    private void writeHazards(String key, List<HazardSpec> hazards, Scenario scenario) {
        yaml.list(
                key,
                hazards,
                hazard -> yaml.omitting(HazardSpec.unusedBy(hazard.kind()), () -> {
                    writeHazard(hazard);
                    scenario.traffic().idm().ifPresent(idm -> yaml.put(HazardSpec.CONDUCT, hazard.conduct()));
                }));
    }

    private void writeMap(MapSpec map) {
        if (map instanceof MapSpec.File file) {
            yaml.put(MapSpec.File.PATH, fileNames.apply(file.path()));
        } else if (map instanceof MapSpec.Grid grid) {
            yaml.section(Layout.GRID, () -> writeGrid(grid));
        } else if (map instanceof MapSpec.Ring ring) {
            yaml.section(Layout.RING, () -> {
                yaml.put(MapSpec.Ring.LENGTH, ring.lengthM());
                yaml.put(MapSpec.Ring.LANES, (long) ring.lanes());
            });
        } else {
            yaml.section(Layout.HIGHWAY, () -> writeHighway((MapSpec.Highway) map));
        }
    }

    private void writeGrid(MapSpec.Grid grid) {
        yaml.put(MapSpec.Grid.COLUMNS, (long) grid.columns());
        yaml.put(MapSpec.Grid.ROWS, (long) grid.rows());
        yaml.put(MapSpec.Grid.BLOCK, grid.blockM());
        yaml.put(MapSpec.Grid.BLOCK_HEIGHT, grid.blockHeightM());
        yaml.put(MapSpec.Grid.LANES, (long) grid.lanes());
        yaml.put(MapSpec.Grid.MAIN_LANES, (long) grid.mainLanes());
        yaml.put(MapSpec.Grid.MAIN_EVERY, (long) grid.mainEvery());
        yaml.put(MapSpec.Grid.ONE_WAY, grid.oneWay());
        yaml.put(MapSpec.Grid.SIGNALS, grid.signals());
    }

    private void writeHighway(MapSpec.Highway highway) {
        yaml.put(MapSpec.Highway.LENGTH, highway.lengthM());
        yaml.put(MapSpec.Highway.LANES, (long) highway.lanes());
        yaml.put(MapSpec.Highway.TWO_WAY, highway.twoWay());
    }

    private void writeRadio(RadioSpec radio) {
        yaml.put(RadioSpec.MODEL, radio.model());
        radio.txPowerDbm()
                .ifPresentOrElse(
                        power -> yaml.put(WaveSpec.TX_POWER, power), () -> yaml.put(RadioSpec.RANGE, radio.range()));
        yaml.put(RadioSpec.LATENCY, radio.latencyUs());
        yaml.put(RadioSpec.LOSS, radio.lossShare());
        radio.wave().ifPresentOrElse(this::writeWave, () -> yaml.put(RadioSpec.ALONG_ROADS, radio.alongRoads()));
    }

    private void writeWave(WaveSpec wave) {
        yaml.put(WaveSpec.SENSITIVITY, wave.sensitivityDbm());
        yaml.put(WaveSpec.CARRIER_SENSE, wave.carrierSenseDbm());
        yaml.put(WaveSpec.NOISE, wave.noiseDbm());
        yaml.put(WaveSpec.INTERFERENCE_FLOOR, wave.interferenceFloorDbm());
        yaml.put(WaveSpec.RATE, wave.rateBitsPerS());
        yaml.put(WaveSpec.PATH_LOSS, wave.pathLoss().law());
        yaml.put(WaveSpec.PATH_LOSS_EXPONENT, wave.pathLoss().exponent());
        yaml.put(WaveSpec.ANTENNA_HEIGHT, wave.pathLoss().antennaHeightM());
        yaml.put(WaveSpec.NAKAGAMI, wave.nakagami());
        yaml.put(WaveSpec.BUILDINGS, wave.shadowing().buildings());
        yaml.put(WaveSpec.WALL_LOSS, wave.shadowing().wallLossDb());
        yaml.put(WaveSpec.INSIDE_LOSS, wave.shadowing().insideLossDbPerM());
        yaml.put(WaveSpec.QUEUE_LENGTH, (long) wave.queueLength());
        yaml.put(WaveSpec.QUEUE_DELAY, wave.queueDelayUs());
    }

    private void writeHazard(HazardSpec hazard) {
        yaml.put(HazardSpec.NAME, hazard.name());
        yaml.put(HazardSpec.KIND, hazard.kind());
        if (hazard.placement() instanceof Placement.PerMainRoad perMainRoad) {
            yaml.put(HazardSpec.PER_MAIN_ROAD, (long) perMainRoad.count());
        } else if (hazard.placement() instanceof Placement.Total total) {
            yaml.put(HazardSpec.COUNT, (long) total.count());
        } else if (hazard.placement() instanceof Placement.At at) {
            yaml.put(HazardSpec.AT, at.place());
        } else if (hazard.placement() instanceof Placement.From from) {
            yaml.put(HazardSpec.FROM, from.place());
        } else {
            yaml.put(HazardSpec.VEHICLE, ((Placement.Named) hazard.placement()).vehicle());
        }
        if (!(hazard.placement() instanceof Placement.At)) {
            yaml.put(HazardSpec.SPEED, hazard.speed());
        }
        yaml.put(HazardSpec.INCIDENT_DISTANCE, hazard.incidentDistanceM());
        hazard.accident().ifPresent(this::writeAccident);
        hazard.regional().ifPresent(this::writeRegional);
        yaml.put(HazardSpec.DETECTED_BY, hazard.detectedBy());
        yaml.put(HazardSpec.DETECTION_RANGE, hazard.detectionRangeM());
        yaml.put(HazardSpec.START, hazard.startUs());
        hazard.durationUs().ifPresent(durationUs -> yaml.put(HazardSpec.DURATION, durationUs));
        yaml.put(HazardSpec.MAIN_ROAD_CLASS, hazard.mainRoadClass());
        yaml.put(HazardSpec.MAIN_ROAD_LENGTH, hazard.mainRoadLengthM());
    }

    private void writeAccident(AccidentSpec accident) {
        yaml.put(AccidentSpec.REACH, accident.reachM());
        yaml.put(AccidentSpec.DEADLINE, accident.deadlineUs());
        accident.every().ifPresent(pause -> yaml.put(AccidentSpec.EVERY, pause));
        yaml.put(AccidentSpec.STAGGER, accident.staggerUs());
    }

    private void writeRegional(RegionalSpec regional) {
        yaml.put(RegionalSpec.SAFETY_RADIUS, regional.safetyRadiusM());
        yaml.put(RegionalSpec.OPERATING_RADIUS, regional.operatingRadiusM());
        regional.reporter().ifPresent(reporter -> yaml.put(RegionalSpec.REPORTER, reporter));
    }

    private void writeProtocol(ProtocolSpec protocol) {
        yaml.put(ProtocolSpec.NAME, protocol.name());
        protocol.settings().parameters().forEach(parameter -> writeSetting(parameter, protocol.settings()));
    }

    private <T> void writeSetting(Parameter<T> parameter, Settings settings) {
        settings.find(parameter).ifPresent(value -> yaml.put(parameter, value));
    }

    private void writeMeasure(MeasureSpec measure) {
        yaml.put(MeasureSpec.FROM, measure.fromUs());
        yaml.put(MeasureSpec.REACHABILITY, measure.reachability());
        measure.area().ifPresent(area -> yaml.put(MeasureSpec.AREA, area));
        measure.deliveryRangeM().ifPresent(rangeM -> yaml.put(MeasureSpec.DELIVERY_RANGE, rangeM));
    }

    private static String shortened(String absolutePath, Path folder) {
        Path path = Path.of(absolutePath);
        return path.startsWith(folder) && !path.equals(folder)
                ? folder.relativize(path).toString()
                : absolutePath;
    }
}
