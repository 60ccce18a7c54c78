package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.NODES;
import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static io.roadcast.core.input.osm.Fixtures.osm;
import static io.roadcast.core.input.osm.Fixtures.street;
import static io.roadcast.core.input.osm.Fixtures.way;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.roadcast.core.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlFilesTest {

    private static final String TOWN = osm(NODES, way("id='1'", "highway=primary & name=Šárka", 1, 2, 3));

    @TempDir
    Path folder;

    private void assertIsTown(byte[] content) {
        assertThat(contentOf(Fixtures.read(folder, content))).isEqualTo(contentOf(Fixtures.read(folder, TOWN)));
    }

    private static byte[] compressed(String format, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true",
        "UTF-16LE, UTF-16, true",
        "UTF-16BE, UTF-8, true",
        "UTF-16LE, UTF-16, false",
        "UTF-8, UTF-16, false",
        "ISO-8859-2, ISO-8859-2, false",
        "windows-1252, UTF-8, false"
    })
    void everyEncodingGivesTheSameNetwork(Charset actual, String declared, boolean marked) {
        String declaration = "<?xml version='1.0' encoding='" + declared + "'?>\r\n";

        assertIsTown(((marked ? "\uFEFF" : "") + declaration + TOWN).getBytes(actual));
    }

    @Test
    void undeclaredWindows1252IsReadWithOneWarning() {
        ImportedMap map = Fixtures.read(folder, TOWN.getBytes(Charset.forName("windows-1252")));

        assertThat(map.network().segments().get(0).road().name()).isEqualTo("Šárka");
        assertThat(map.warnings())
                .filteredOn(warning -> warning.contains("Windows-1252"))
                .hasSize(1);
    }

    @Test
    void blankLinesStraySpacesAndDecimalCommasChangeNothing() {
        String untidy = TOWN.replace("0.00", " 0,00").replace("'primary'", "' Primary '");

        assertIsTown(("\n\n<?xml version='1.0'?>" + untidy).getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2"})
    void compressionIsToldByContentAndMustBeComplete(String format) throws IOException {
        byte[] whole = compressed(format, TOWN);

        assertIsTown(whole);
        for (int missing : new int[] {4, whole.length / 2}) {
            assertThatThrownBy(() -> Fixtures.read(folder, Arrays.copyOf(whole, whole.length - missing)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    static Stream<Arguments> badFiles() {
        String road = street(1, 1, 2);
        return Stream.of(
                arguments("", ": the file is empty"),
                arguments(" \n", ": the file is empty"),
                arguments("time,id,x,y", ": this is not a map"),
                arguments("PK\3\4", ": this is a zip archive"),
                arguments("{\"elements\": []}", ": this is JSON"),
                arguments("<!doctype html><title>504</title>", ": this is a web page"),
                arguments("<?xml version='1.0'?>\n<html></html>", ": this is a web page"),
                arguments("<?xml version='1.0'?>\n<net version='1.9'/>", ", line 2: this is a SUMO network"),
                arguments("<osmChange/>", ", line 1: this is a list of changes"),
                arguments("<gpx/>", ", line 1: the root element is <gpx>"),
                arguments("<?xml version='1.0' encoding='runes'?><osm/>", ", line 1: unknown encoding 'runes'"),
                arguments(
                        osm(NODES, road, "<remark>runtime error: Query timed out</remark>"),
                        ", line 8: the download is incomplete, the server says: runtime error: Query timed out"),
                arguments("\n<osm>\n" + NODES + road, ", line 9: the XML ends too early"),
                arguments(TOWN + TOWN, ", line 9: cannot be read as XML"),
                arguments(osm("<node id='1' lat='91' lon='0'/>", road), ", line 2: <node> has lat=\"91\", expected"),
                arguments(osm("<node id='1' lat='NaN' lon='0'/>", road), ", line 2: <node> has lat=\"NaN\""),
                arguments(osm("<node id='1' lat='0'/>", road), ", line 2: <node> has no lon"),
                arguments(osm("<way id='one'/>"), ", line 2: <way> has id=\"one\", expected a whole number"),
                arguments(osm("<a>".repeat(20), "</a>".repeat(20)), ", line 2: elements are nested deeper than"),
                arguments(osm(NODES), ": it has no road"),
                arguments(osm(NODES, way("id='1'", "highway=footway", 1, 2)), ": it has no road"),
                arguments(osm(road), ": its roads come without their nodes"),
                arguments(osm(NODES, "<node id='9' lat='6' lon='0'/>", street(1, 1, 9)), ": its roads reach 334 km"),
                arguments(
                        osm(NODES, "<node id='9' lat='0' lon='180'/>", street(1, 1, 9)), ": its roads reach 10008 km"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFileGetsOneMessageWithItsNameAndTheCause(String content, String message) {
        Path file = Fixtures.write(folder, content.getBytes(UTF_8));

        assertThatThrownBy(() -> OsmImporter.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void anExternalEntityIsNotResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), street(1, 1, 2));
        String xml = "<!DOCTYPE osm [<!ENTITY road SYSTEM '" + other.toUri() + "'>]>" + osm(NODES, "&road;");

        assertThatThrownBy(() -> Fixtures.read(folder, xml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Undeclared general entity");
    }

    @ParameterizedTest
    @CsvSource({"1000, 5, 1, once decompressed", "9000, 4, 1, limit of 4 points", "9000, 5, 0, limit of 0 km"})
    void aMapBeyondALimitIsRefused(long bytes, int points, int km, String message) throws IOException {
        Path file = Fixtures.write(folder, compressed("gz", osm(NODES, " ".repeat(5000), street(1, 1, 2, 3, 4, 5))));

        assertThat(OsmImporter.read(file, new OsmLimits(9000, 5, 1)).network().segments())
                .hasSize(2);
        assertThatThrownBy(() -> OsmImporter.read(file, new OsmLimits(bytes, points, km)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
