package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Needs {@code -Droadcast.data=FOLDER}, as docs/maps.md describes. */
class RealMapsTest {

    private Path maps;

    @BeforeEach
    void findMaps() {
        String data = System.getProperty("roadcast.data", "");
        assumeFalse(data.isBlank(), "real maps need -Droadcast.data=FOLDER");
        maps = Path.of(data, "maps");
    }

    @Test
    void everyMapHasItsKnownRoadLengthWithinOnePercent() throws IOException {
        List<String[]> facts = Files.readAllLines(maps.resolve("facts.tsv")).stream()
                .skip(1)
                .map(row -> row.split("\t"))
                .toList();

        assertThat(facts)
                .isNotEmpty()
                .allSatisfy(fact -> assertThat(OsmImporter.read(maps.resolve(fact[0]))
                                        .network()
                                        .roadLengthM()
                                / 1000)
                        .as(fact[0])
                        .isCloseTo(Double.parseDouble(fact[1]), withinPercentage(1)));
    }

    @Test
    void renoIsIdenticalAsXmlAndAsPbf() {
        ImportedMap xml = OsmImporter.read(maps.resolve("reno.osm"));
        ImportedMap pbf = OsmImporter.read(maps.resolve("reno.osm.pbf"));

        assertThat(contentOf(pbf)).isEqualTo(contentOf(xml));
        assertThat(pbf.warnings()).isEqualTo(xml.warnings());
    }
}
