package io.roadcast.core.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.scenario.DriverSpec;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.RoadsideUnit;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.TripSpec;
import io.roadcast.core.scenario.TypeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioManualTest {

    private static final Path PAGE = Path.of(System.getProperty("roadcast.root"), "docs", "scenarios.md");

    @Test
    void theTablesOfKeysMatchTheDeclarations() throws IOException {
        String page = ParameterTables.fill(Files.readString(PAGE), "scenario", Scenario.PARAMETERS);
        page = ParameterTables.fill(page, "map", List.of(MapSpec.File.PATH));
        page = ParameterTables.fill(page, "map.grid", MapSpec.Grid.PARAMETERS);
        page = ParameterTables.fill(page, "map.highway", MapSpec.Highway.PARAMETERS);
        page = ParameterTables.fill(page, "traffic", TrafficSpec.PARAMETERS);
        page = ParameterTables.fill(page, "map.ring", MapSpec.Ring.PARAMETERS);
        page = ParameterTables.fill(page, "traffic.types", TypeSpec.PARAMETERS);
        page = ParameterTables.fill(page, "traffic.trips", TripSpec.PARAMETERS);
        page = ParameterTables.fill(page, "drivers", DriverSpec.PARAMETERS);
        page = ParameterTables.fill(page, "roadsideUnits", RoadsideUnit.PARAMETERS);
        page = ParameterTables.fill(page, "radio", RadioSpec.PARAMETERS);
        page = ParameterTables.fill(page, "hazards", HazardSpec.PARAMETERS);
        page = ParameterTables.fill(page, "protocol", List.of(ProtocolSpec.NAME));
        page = ParameterTables.fill(page, "measure", MeasureSpec.PARAMETERS);
        page = ParameterTables.fill(page, "live", LiveSpec.PARAMETERS);
        if (Boolean.getBoolean("roadcast.updateDocs")) {
            Files.writeString(PAGE, page);
        }

        assertThat(Files.readString(PAGE))
                .as("To regenerate the tables, run: mvn test -pl core -am -Droadcast.updateDocs=true")
                .isEqualTo(page);
    }

    @Test
    void theExampleIsAValidScenario() throws IOException {
        String page = Files.readString(PAGE);
        int start = page.indexOf("```yaml") + "```yaml".length();

        assertThat(Samples.warnings(page.substring(start, page.indexOf("```", start))))
                .isEmpty();
    }
}
