package io.roadcast.core.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import io.roadcast.core.trace.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * SUMO 1.15 wrote both fixtures of one run on a netgenerate grid, the second with --fcd-output.geo and
 * --human-readable-time. It begins at 3600 s, has a pedestrian, and teleports 'stuck' within the step at 3610 s.
 */
class FcdReaderTest extends TraceFiles {

    @Test
    void everyRowThatSumoWroteIsReplayed() throws IOException {
        String xml = fixture("metres.xml");
        List<Track> tracks = read(xml);
        assertThat(tracks)
                .extracting(Track::name, Track::firstUs, Track::lastUs)
                .containsExactly(
                        tuple("blocker", 0L, 13 * SECOND),
                        tuple("stuck", SECOND, 9 * SECOND),
                        tuple("stuck (2)", 10 * SECOND, 13 * SECOND),
                        tuple("turner", 0L, 13 * SECOND));
        Track turner = tracks.get(3);
        Matcher row = Pattern.compile("turner\" x=\"(.*?)\" y=\"(.*?)\" angle=\"(.*?)\".*speed=\"(.*?)\"")
                .matcher(xml);
        for (long us = 0; us <= turner.lastUs(); us += SECOND) {
            assertThat(row.find()).isTrue();
            Point at = turner.positionAt(us);
            assertThat(List.of(at.xM(), at.yM(), turner.headingAt(us), turner.speedAt(us)))
                    .isEqualTo(List.of(1, 2, 3, 4).stream()
                            .map(group -> Double.valueOf(row.group(group)))
                            .toList());
        }
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("come back as new vehicles", "'stuck (2)'"),
                        second -> assertThat(second).contains("begins at SUMO's 3600 s"),
                        third -> assertThat(third).contains("ignored 'person'"));
    }

    @Test
    void degreesAndClockTimesGiveTheSameDistances() throws IOException {
        List<Track> metres = read(fixture("metres.xml"));
        List<Track> degrees = read(fixture("degrees.xml"));
        assertThat(degrees).hasSameSizeAs(metres);
        for (long us = 0; us <= 13 * SECOND; us += SECOND) {
            assertThat(degrees.get(0).positionAt(us).distanceTo(degrees.get(3).positionAt(us)))
                    .isCloseTo(
                            metres.get(0)
                                    .positionAt(us)
                                    .distanceTo(metres.get(3).positionAt(us)),
                            within(0.15));
        }
    }

    @ParameterizedTest
    @CsvSource({"metres.xml", "degrees.xml"})
    void withoutTheHeaderTheMovementTellsTheUnit(String name) throws IOException {
        String xml = fixture(name);
        assertThat(rowsOf(read(xml.substring(xml.indexOf("<fcd-export"))))).isEqualTo(rowsOf(read(xml)));
    }

    @Test
    void aStandingVehicleNeedsTheHeaderToTellItsUnit() throws IOException {
        String standing = steps("x='11.554384' y='48.139836'", "x='11.554384' y='48.139836'");
        assertRefused(standing, "may be metres or degrees");
        assertThat(firstX(option("fcd-output.geo", "true") + standing)).isZero();
        assertThat(firstX(option("fcd-output.geo", "false") + standing)).isEqualTo(11.554384);
        assertThat(firstX(standing.replace(
                        "<fcd-export>", "<fcd-export><metadata><fcd-output.geo value='true'/></metadata>")))
                .isZero();
        assertThat(firstX(steps("x='11.50' y='48.25'", "x='11.50' y='48.25'"))).isEqualTo(11.5);
    }

    @Test
    void aNetworkWithoutAProjectionWritesMetresWhateverTheOption() throws IOException {
        assertThat(firstX(option("fcd-output.geo", "true") + steps("x='10' y='5'", "x='20' y='5'")))
                .isEqualTo(10);
        assertThat(warnings).singleElement().asString().contains("has no projection");
    }

    @Test
    void aVehicleIsAbsentFromTheStepsThatLackIt() throws IOException {
        String here = "x='1' y='1'";
        String xml = steps(here, here, "", here, here);
        assertThat(read(xml))
                .extracting(Track::name, Track::firstUs, Track::lastUs)
                .containsExactly(tuple("a", 0L, SECOND), tuple("a (2)", 3 * SECOND, 4 * SECOND));
        String withoutEmpty = xml.replace("<timestep time='2'></timestep>", "");
        assertThat(rowsOf(read(option("fcd-output.skip-empty", "true") + withoutEmpty)))
                .isEqualTo(rowsOf(read(xml)));
    }

    @Test
    void anglesOfAnotherConventionGiveWayToTheMovement() throws IOException {
        Track track =
                read(steps("x='9' y='0' angle='90'", "x='0' y='0' angle='-90'")).get(0);
        assertThat(track.headingAt(0)).isEqualTo(270);
        assertThat(warnings).singleElement().asString().contains("some angles are negative");
    }

    @Test
    void aFileCutAnywhereEndsWithItsLastWholeStep() throws IOException {
        String xml = steps("x='0' y='0'", "x='5' y='0'", "x='9' y='0'");
        int secondEnd = xml.indexOf("~<timestep time='2'");
        int thirdEnd = xml.indexOf("~</fcd-export>");
        for (int end = secondEnd; end < xml.length(); end++) {
            assertThat(read(xml.substring(0, end)).get(0).lastUs()).isEqualTo(end < thirdEnd ? SECOND : 2 * SECOND);
            assertThat(warnings).singleElement().asString().contains("cut short");
        }
        assertRefused(xml.substring(0, 40), "cut short before its first whole time step");
    }

    @Test
    void onlyXmlMayEndInAnUnfinishedGzipStream() throws IOException {
        String xml = fixture("metres.xml");
        String start = xml.substring(0, xml.indexOf("3605.00") + 50);
        assertThat(read(unfinishedGzip(start)).get(0).lastUs()).isEqualTo(4 * SECOND);
        for (int rows : new int[] {1, 30_000}) {
            assertThatThrownBy(() -> read(unfinishedGzip("time,id,x,y\n" + "0,a,0,0\n".repeat(rows))))
                    .hasMessageContaining("damaged or cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <?xml version='1.0'?><routes/>                                     | routes are not a trace
            <fcd-export/>                                                      | the trace is empty
            <fcd-export><timestep time='0'><person/></timestep></fcd-export>   | found only 'person'
            <fcd-export>~<timestep>                                            | line 2: <timestep> has no 'time'
            <fcd-export><timestep time='-1'>                                   | time '-1' is out of range
            <fcd-export><vehicle/>                                             | in no <timestep>
            ~<fcd-export><timestep time='0'>~<vehicle id='a' x='1'/>           | line 3: <vehicle> has no 'y'
            <fcd-export><timestep time='0'><vehicle id='a' x='nan' y='1'/>     | x 'nan' is not a number
            <fcd-export></timestep></fcd-export>                               | cannot be read as XML
            <fcd-export/><fcd-export/>                                         | cannot be read as XML
            <!DOCTYPE a [<!ENTITY e 'text'>]><fcd-export>&e;</fcd-export>      | cannot be read as XML
            """)
    void whatIsWrongIsRefusedWithItsCause(String content, String message) {
        assertRefused(content, message);
    }

    private double firstX(String xml) throws IOException {
        return read(xml).get(0).xM(0);
    }

    private static String option(String name, String value) {
        return "<!-- <" + name + " value=\"" + value + "\"/> -->";
    }

    /** A step a second, each with the attributes of vehicle 'a', or empty. */
    private static String steps(String... rows) {
        StringBuilder xml = new StringBuilder("<fcd-export>~");
        for (int step = 0; step < rows.length; step++) {
            String vehicle = rows[step].isEmpty() ? "" : "<vehicle id='a' " + rows[step] + "/>";
            xml.append("<timestep time='" + step + "'>" + vehicle + "</timestep>~");
        }
        return xml + "</fcd-export>";
    }

    private static byte[] unfinishedGzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes, true)) {
            gzip.write(text.getBytes(UTF_8));
            gzip.flush();
            return bytes.toByteArray();
        }
    }

    private static String fixture(String name) throws IOException {
        try (InputStream in = FcdReaderTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
