package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MapCommandTest {

    /** A one-way avenue of 1,113 m along the equator, and a side street of 111 m from the signal in its middle. */
    private static final String TOWN = """
            <osm>
              <node id="1" lat="0" lon="0"/>
              <node id="2" lat="0" lon="0.005"><tag k="highway" v="traffic_signals"/></node>
              <node id="3" lat="0" lon="0.01"/>
              <node id="4" lat="0.001" lon="0.005"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/>
                <tag k="name" v="Long Avenue"/><tag k="oneway" v="yes"/><tag k="lanes" v="3"/>
                <tag k="maxspeed" v="50"/></way>
              <way id="2"><nd ref="2"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="lanes" v="2"/></way>
            </osm>
            """;

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path town;

    @BeforeEach
    void writeTown() throws IOException {
        town = Files.writeString(folder.resolve("old town.osm"), TOWN);
    }

    private Outcome map(String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(Stream.of("map", town.toString()), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Outcome(status, out.toString(), err.toString());
    }

    @Test
    void buildingsAreCountedAndDrawnOnlyOnRequest() throws IOException {
        Files.writeString(town, TOWN.replace("</osm>", """
                <node id="5" lat="0.001" lon="0.002"/>
                <way id="3"><nd ref="1"/><nd ref="4"/><nd ref="5"/><nd ref="1"/><tag k="building" v="yes"/></way>
                </osm>
                """));
        Path with = folder.resolve("with.png");
        Path without = folder.resolve("without.png");

        assertThat(map("--buildings", "--png", with.toString()).out()).containsPattern("Buildings +1\\R");
        assertThat(map("--buildings", "--json").out()).contains("\"buildings\" : 1,");
        assertThat(map("--json", "--png", without.toString()).out()).doesNotContain("\"buildings\"");
        assertThat(Files.mismatch(with, without)).isNotNegative();
    }

    @Test
    void jsonHasTheFiguresAndTheWarnings() {
        Outcome outcome = map("--json");
        JsonNode report = JsonMapper.shared().readTree(outcome.out());

        assertThat(outcome.status()).isZero();
        assertThat(report.get("roadKm").asDouble()).isEqualTo(1.224);
        assertThat(report.get("laneKm").asDouble()).isEqualTo(3.561);
        assertThat(report.get("oneWayKm").asDouble()).isEqualTo(1.113);
        assertThat(report.at("/roadKmByClass/residential").asDouble()).isEqualTo(0.111);
        assertThat(report.get("segments").asInt()).isEqualTo(7);
        assertThat(report.get("junctions").asInt()).isEqualTo(1);
        assertThat(report.get("signals").asInt()).isEqualTo(1);
        assertThat(report.get("mainRoads").asInt()).isEqualTo(1);
        assertThat(report.at("/warnings/0").asString()).contains("maxspeed", "way 2");
    }

    @Test
    void theReportGoesToStandardOutputAndWarningsToStandardError() {
        Outcome outcome = map();

        assertThat(outcome.out())
                .containsPattern("Roads +1.224 km")
                .contains("Long Avenue")
                .doesNotContain("maxspeed");
        assertThat(outcome.err()).startsWith("warning: ").contains("maxspeed");
    }

    @Test
    void theLocaleChangesNothing() {
        Outcome text = map();
        Outcome json = map("--json");
        Locale original = Locale.getDefault();
        try {
            for (String language : new String[] {"tr-TR", "ar-EG"}) {
                Locale.setDefault(Locale.forLanguageTag(language));

                assertThat(map()).isEqualTo(text);
                assertThat(map("--json")).isEqualTo(json);
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void thePictureReplacesAnEarlierOneAndLeavesNothingElse() throws IOException {
        Path png = Files.writeString(folder.resolve("town.png"), "earlier");

        assertThat(map("--png", png.toString()).status()).isZero();
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1800);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old town.osm", "town.png");
    }

    @Test
    void aBadMapGetsOneLineAndKeepsTheEarlierPicture() throws IOException {
        Path png = Files.writeString(folder.resolve("town.png"), "earlier");
        Files.writeString(town, TOWN.substring(0, 200));

        Outcome outcome = map("--png", png.toString());

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains("old town.osm, line ", "cut short");
        assertThat(png).hasContent("earlier");
    }

    @Test
    void thePictureGoesNeitherOverTheMapNorOverAFolderNorIntoAMissingOne() {
        for (Path png : new Path[] {town, folder, folder.resolve("missing/town.png")}) {
            Outcome outcome = map("--png", png.toString());

            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).hasLineCount(1).contains(png.toString());
        }
        assertThat(town).hasContent(TOWN);
    }
}
