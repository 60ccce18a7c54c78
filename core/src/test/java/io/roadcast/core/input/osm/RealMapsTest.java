package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.roadcast.api.Point;
import io.roadcast.core.building.ReferenceLoss;
import io.roadcast.core.road.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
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
    void midtownsBuildingsShadowAsBruteForceSaysAndLeaveItsStreetsClear() {
        Path file = maps.resolve("manhattan-midtown.osm.pbf");
        ImportedMap map = OsmImporter.readWithBuildings(file);
        ReferenceLoss reference = new ReferenceLoss(map.buildings());
        List<Node> nodes = map.network().nodes();
        Random random = new Random(1);

        assertThat(contentOf(map)).isEqualTo(contentOf(OsmImporter.read(file)));
        assertThat(map.buildings().count()).isGreaterThan(1_000);
        assertThat(map.network().links())
                .filteredOn(link ->
                        lossDb(map, link.line().pointAt(0, 0), link.line().pointAt(link.lengthM(), 0)) > 0)
                .hasSizeLessThan(map.network().links().size() / 10);
        for (int line = 0; line < 40; line++) {
            // A road's node may be a building's corner too, where the reference does not hold.
            Point node = nodes.get(random.nextInt(nodes.size())).position();
            Point from = new Point(node.xM() + 1, node.yM());
            Point to = new Point(from.xM() + random.nextDouble(-300, 300), from.yM() + random.nextDouble(-300, 300));
            assertThat(lossDb(map, from, to)).isCloseTo(reference.lossDb(from, to, 9, 0.4), within(1e-6));
        }
    }

    private static double lossDb(ImportedMap map, Point from, Point to) {
        return map.buildings().lossDb(from.xM(), from.yM(), to.xM(), to.yM(), 9, 0.4, Double.POSITIVE_INFINITY);
    }

    @Test
    void renoIsIdenticalAsXmlAndAsPbf() {
        ImportedMap xml = OsmImporter.read(maps.resolve("reno.osm"));
        ImportedMap pbf = OsmImporter.read(maps.resolve("reno.osm.pbf"));

        assertThat(contentOf(pbf)).isEqualTo(contentOf(xml));
        assertThat(pbf.warnings()).isEqualTo(xml.warnings());
    }
}
