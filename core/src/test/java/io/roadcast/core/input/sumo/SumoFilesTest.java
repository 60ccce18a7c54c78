package io.roadcast.core.input.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import io.roadcast.core.demand.Trip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumoFilesTest {

    private static final String ROUTES = "<routes>" + Tee.TRIP + "</routes>";

    private final Path folder;
    private final Tee tee;

    SumoFilesTest(@TempDir Path folder) {
        this.folder = folder;
        tee = new Tee(folder.resolve("my town"));
    }

    private static String config(String routeFiles) {
        return "<configuration><net-file value='t.net.xml'/><route-files value='" + routeFiles + "'/></configuration>";
    }

    private static List<String> names(SumoScenario scenario) {
        return scenario.demand(1, Tee.HOUR_US, warning -> {}).trips().stream()
                .map(Trip::name)
                .toList();
    }

    private Path zip(Charset names, Map<String, String> entries) throws IOException {
        Path file = folder.resolve("upload");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), names)) {
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static byte[] packed(Path config) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SumoArchive.pack(config, bytes);
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..\\my town\\a b.xml, t.rou.xml",
                "a%20b.xml;t.rou.xml",
                "a%20b.xml t.rou.xml",
                "C:\\Users\\me\\a b.xml,t.rou.xml"
            })
    void filesAreFoundAsPeopleNameThem(String listed) throws IOException {
        Path config = tee.write(Tee.TRIP);
        Files.writeString(tee.folder.resolve("a b.xml"), ROUTES.replace("'t'", "'a'"));
        Files.writeString(config, config(listed));

        assertThat(names(SumoScenario.read(config, false, tee.warnings::add))).containsExactly("a", "t");
        assertThat(tee.warnings).hasSize(listed.startsWith("C:") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, ISO-8859-1", "UTF-8, UTF-16", "UTF-8, windows-1252"})
    void anyEncodingGivesTheSameNames(String declared, String actual) throws IOException {
        Path config = tee.write("");
        Files.writeString(
                tee.folder.resolve("t.rou.xml"),
                "\r\n<?xml version='1.0' encoding='" + declared + "'?>" + ROUTES.replace("id='t'", "ID=' Müller '"),
                Charset.forName(actual));

        assertThat(names(SumoScenario.read(config, false, tee.warnings::add))).containsExactly("Müller");
    }

    @Test
    void anExternalEntityIsNotFetched() throws IOException {
        Path config = tee.write("");
        Path other = Files.writeString(folder.resolve("other.xml"), Tee.TRIP);
        Files.writeString(
                tee.folder.resolve("t.rou.xml"),
                "<!DOCTYPE routes [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><routes>&x;</routes>");

        assertThatThrownBy(() -> SumoScenario.read(config, false, tee.warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("t.rou.xml, line 1: cannot be read as XML");
    }

    @Test
    void aPackedScenarioHoldsFilesFromAnywhere() throws IOException {
        Path outer = Files.writeString(folder.resolve("t.rou.xml"), ROUTES.replace("'t'", "'outer'"));
        Files.writeString(folder.resolve("one.xml"), Tee.TRIP.replace("'t'", "'one'"));
        Path config = tee.write("<include href='" + outer + "'/><include href='../one.xml'/>" + Tee.TRIP);

        Path archive = Files.write(folder.resolve("upload"), packed(config));
        Files.delete(outer);

        assertThat(names(SumoScenario.readUploaded(archive, false, tee.warnings::add)))
                .containsExactly("outer", "one", "t");
    }

    @Test
    void thePackedBytesFollowTheContentAlone() throws IOException {
        byte[] here = packed(tee.write(Tee.TRIP));
        Path elsewhere = new Tee(folder.resolve("elsewhere")).write(Tee.TRIP);
        Files.setLastModifiedTime(elsewhere, FileTime.fromMillis(0));
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
        try {
            assertThat(packed(elsewhere)).isEqualTo(here);
        } finally {
            TimeZone.setDefault(usual);
        }
        assertThat(packed(tee.write(Tee.TRIP.replace("'0'", "'1'")))).isNotEqualTo(here);
    }

    @Test
    void aFileThatIsNotXmlIsNeverPacked() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "private");
        Path config = tee.write("<include href='../notes.txt'/>");

        assertThatThrownBy(() -> packed(config)).hasMessageContaining("notes.txt: this is not XML");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, /", "IBM850, \\"})
    void aUsersOwnZipIsRead(String encoding, String slash) throws IOException {
        Path archive = zip(
                Charset.forName(encoding),
                Map.of(
                        "town" + slash + "run.sumocfg",
                        config("../Straße.xml"),
                        "__MACOSX" + slash + "._run.sumocfg",
                        "",
                        "town" + slash + "t.net.xml",
                        tee.net,
                        "Straße.xml",
                        ROUTES));

        assertThat(names(SumoScenario.readUploaded(archive, false, tee.warnings::add)))
                .containsExactly("t");
    }

    @Test
    void nothingOutsideAZipIsRead() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.xml"), ROUTES);

        for (String name : List.of(outside.toString(), "outside.xml", "../outside.xml", "../.." + outside)) {
            for (String listed : List.of(name, "r.xml")) {
                Path archive = zip(
                        StandardCharsets.UTF_8,
                        Map.of(
                                "run.sumocfg",
                                config(listed),
                                "t.net.xml",
                                tee.net,
                                "r.xml",
                                "<routes><include href='" + name + "'/></routes>"));

                assertThatThrownBy(() -> SumoScenario.read(archive, false, tee.warnings::add))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll(archive + "/r", ", line 1: no such file in the archive");
            }
        }
    }

    @Test
    void anUploadedConfigurationOrMapOpensNoOtherFile() throws IOException {
        Path config = tee.write(Tee.TRIP);
        Path map = Files.writeString(tee.folder.resolve("map"), "<net><include href='t.net.xml'/></net>");

        assertThatThrownBy(() -> SumoScenario.readUploaded(config, false, tee.warnings::add))
                .hasMessageContaining("as one zip archive");
        assertThatThrownBy(() -> SumoMap.read(map)).hasMessageContaining("read on its own");
    }

    @Test
    void aZipThatIsAmbiguousOrCutShortIsRefused() throws IOException {
        Path archive = zip(StandardCharsets.UTF_8, Map.of("a.sumocfg", "", "b.sumo.cfg", ""));

        assertThatThrownBy(() -> SumoScenario.read(archive, false, tee.warnings::add))
                .hasMessageContaining("found a.sumocfg, b.sumo.cfg");
        Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), 60));
        assertThatThrownBy(() -> SumoScenario.read(archive, false, tee.warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource({"t.net.xml, goes in map.file", "t.rou.xml, expected a SUMO configuration", "gone, no such file"})
    void anotherFileInPlaceOfTheConfigurationIsNamed(String name, String cause) throws IOException {
        tee.write("");

        assertThatThrownBy(() -> SumoScenario.read(tee.folder.resolve(name), false, tee.warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, cause);
    }
}
