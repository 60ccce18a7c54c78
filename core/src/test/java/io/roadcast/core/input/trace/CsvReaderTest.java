package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Track;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files of these tests, a tilde ends a line. */
class CsvReaderTest {

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private Optional<Projection> map = Optional.empty();

    @Test
    void everyColumnReachesTheTrack() throws IOException {
        List<Track> tracks = read("time,id,x,y,speed,heading,range_forward,range_backward,equipped,hazard"
                + "~0.1,'=car,1,2,10,360,300,50,No,'-fast~1.1,'=car,1,12,,,,,,'-fast~0,7,0,0,,,,,,~1,7,0,0,,,,,,");
        Track car = tracks.get(1);
        assertThat(tracks.get(0).id()).isEqualTo(7);
        assertThat(tracks.get(0).equipped()).isEmpty();
        assertThat(tracks.get(0).hazard()).isEmpty();
        assertThat(car.name()).isEqualTo("=car");
        assertThat(car.positionAt(600_000)).isEqualTo(new Point(1, 7));
        assertThat(List.of(car.speedAt(0), car.headingAt(0), car.rangeForwardAt(0), car.rangeBackwardAt(0)))
                .containsExactly(10.0, 0.0, 300.0, 50.0);
        assertThat(car.equipped()).contains(false);
        assertThat(car.hazard()).contains("-fast");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time           | 0.30000000000000004       | 8.2                         | 300000   | 8200000
            time           | 1e-3                      | 1.5E1                       | 1000     | 15000000
            time_ms        | 100                       | 1500                        | 100000   | 1500000
            Time in min    | 0,5                       | 1                           | 30000000 | 60000000
            t              | 100ms                     | 1500 ms                     | 100000   | 1500000
            timestamp      | 1714564800.1              | 1714564800.100001           | 0        | 1
            timestamp      | 1714564800000             | 1714564800250               | 0        | 250000
            timestamp      | 1714564800000000000       | 1714564800000001000         | 0        | 1
            time (UTC)     | 2024-03-31T01:59:59+01:00 | 2024-03-31t03:00:00,5+0200  | 0        | 1500000
            datetime       | 2024-02-29 23:59:59       | 2024/3/1 0:00               | 0        | 1000000
            time           | 30.04.2024 23:59:59       | 01.05.2024 00:00:01         | 0        | 2000000
            time           | 1/2/2024 11:59:59 AM      | 1/2/2024 12:00:01 PM        | 0        | 2000000
            """)
    void timesAreExactMicroseconds(String header, String first, String last, long firstUs, long lastUs)
            throws IOException {
        Track track =
                read(header + ";id;x;y~" + last + ";a;0;0~" + first + ";a;0;0").get(0);
        assertThat(List.of(track.firstUs(), track.lastUs())).containsExactly(firstUs, lastUs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5 | 0 | 1234.5
            1.234,5 | 0 | 1234.5
            1 234,5 | 0 | 1234.5
            1'234   | 0 | 1234
            1,234   | 0,5 | 1.234
            1.234   | 0.5 | 1.234
            1.234e3 | 0 | 1234
            −.5     | 0 | -0.5
            +2 km   | 0 | 2000
            """)
    void numbersAreReadAsTheirAuthorMeant(String x, String y, double xM) throws IOException {
        assertThat(read("time;id;x;y~0;a;" + x + ";" + y).get(0).xM(0)).isEqualTo(xM);
    }

    @ParameterizedTest
    @CsvSource({"speed (km/h),36,10", "SPEED_MPH,10,4.4704", "speed [m/s],3,3", "speed_ms,3,3", "speed,72km/h,20"})
    void unitsAreHonoured(String header, String cell, double speedMps) throws IOException {
        assertThat(read("time,id,x,y," + header + "~0,a,0,0," + cell).get(0).speedAt(0))
                .isCloseTo(speedMps, within(1e-12));
    }

    @Test
    void idsLoseADecimalZeroOnlyIfAllHaveOne() throws IOException {
        assertThat(read("time,id,x,y~0,7.0,0,0~0,10.0,0,0"))
                .extracting(Track::id)
                .containsExactly(7L, 10L);
        assertThat(read("time,id,x,y~0,7.0,0,0~0,7.1,0,0"))
                .extracting(Track::name)
                .containsExactly("7.0", "7.1");
    }

    @Test
    void bothUnicodeFormsOfANameAreOneVehicle() throws IOException {
        assertThat(read("time,id,x,y~0,Zoe\u0308,0,0~1,Zoë,0,0"))
                .extracting(Track::name)
                .containsExactly("Zoë");
    }

    @Test
    void degreesFollowTheMapsProjection() throws IOException {
        map = Optional.of(new Projection(40.75, -73.98));
        assertThat(read("time,id,lng,Latitude~0,a,-73.97,40.76").get(0).positionAt(0))
                .isEqualTo(map.get().project(40.76, -73.97));
        assertRefused("time,id,lat,lon~0,a,-73.97,40.76", "line 2: lat -73.97, lon 40.76 is more than 500 km from");
    }

    @Test
    void withoutAMapDegreesAreCentredEvenAcrossTheAntimeridian() throws IOException {
        Track track = read("time,id,lat,lon~0,a,0,179.999~9,a,0,-179.999").get(0);
        assertThat(track.xM(0)).isCloseTo(-111.32, within(0.01));
        assertThat(track.xM(1)).isCloseTo(111.32, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~~                                           | the trace is empty
            time,id,x,y~,,,                              | the trace is empty
            0,a,1,2                                      | found no header
            Title~tiem,id,x,y~0,a,1,2                    | line 2: there is no column 'time'; did you mean 'time' for 'tiem'?
            time,id,lat,longtitude                       | did you mean 'lon' for 'longtitude'?
            time,id,x                                    | there is no column 'y'
            time,id,vehicle_id,x,y                       | both 'id' and 'vehicle_id' could be the id column
            time,id,x,y,lat,lon                          | both x, y and lat, lon
            time,id,x,y (km)                             | only one of 'x' and 'y (km)' names its unit
            time,id,x,y,speed (mach)                     | unknown unit in 'speed (mach)'; expected one of m/s, km/h
            time,id,x,y,speed_km                         | unknown unit in 'speed_km'
            0,a,1,2~time,id,x,y~1,a,1,2                  | line 1: this looks like a row
            time,id,x,y~0,a,1,5,2,5                      | line 2: expected 4 cells as in the header, but found 6
            time,id,x,y,speed~0,a,1,2,~1,a,1,5,2,        | line 3: expected 5 cells as in the first row
            time,id,x,y,speed~0,a,2,9                    | line 2: expected 5 cells as in the header, but found 4
            time,id,x,y~0,a,1,2~1,"a,1,2~2,a,1,2         | line 3: a quote is not closed
            time,id,x,y~0,"a,1,2~1,a",1,2                | spans several lines
            time,id,x,y,note~~0,a,1,2,"b~c"~1,a,NaN,2,   | line 5: x 'NaN' is not a number
            time,id,x,y~0,a,Infinity,2                   | x 'Infinity' is not a number
            time,id,x,y~0,a,1e999,2                      | x '1e999' is out of range
            time,id,x,y~0,a,5f,2                         | x '5f' has an unknown unit
            time,id,x,y~0,a,,2                           | x is empty
            time,id,x,y~0,,1,2                           | id is empty
            time;id;x;y~0;a;1,234;2                      | line 2: x '1,234' is ambiguous
            time;id;x;y~0;a;1.234;2                      | line 2: x '1.234' is ambiguous
            time,id,x,y~0,a,1.234,2~1,a,"2,5",2          | line 2: x '1.234' is ambiguous
            time,id,x,y~0,a,"1,234",2.5                  | line 2: x '1,234' is ambiguous
            time,id,x,y,speed~0,a,1,2,9 mph~1,a,1,2,9    | line 3: speed '9' is not in the unit of line 2
            time,id,x,y,speed_kmh~0,a,1,2,9 mph          | is not in the header's unit, km/h
            time,id,x,y~-1,a,1,2                         | time '-1' is negative
            time,id,x,y~20240501120000,a,1,2             | is no epoch time
            time,id,x,y~0,a,1,2~1714564800,a,1,2         | is an epoch time in s, but line 2 has a time since the start
            t,id,x,y~45413.5,a,1,2~45413.5001,a,1,2      | times near 45413 look like a spreadsheet's dates
            time,id,x,y~12:00,a,1,2                      | time '12:00' is not understood
            time,id,x,y~2023-02-29 10:00,a,1,2           | is no real date
            t,id,x,y~1/2/24 9:00,a,1,2~2/2/24 9:00,a,1,2 | order of day and month is ambiguous
            t,id,x,y~2024-1-2 9:00Z,a,1,2~2024-1-2 9:01,a,1,2 | is a date without a time zone, but line 2
            time,id,lat,lon~0,a,91,2                     | lat '91' is out of range
            t,id,lat,lon~0,a,0,9~1,a,48,11~2,a,48,11     | line 2: lat 0.0, lon 9.0 is more than 500 km from other rows
            time,id,x,y,heading~0,a,1,2,-90              | heading '-90' is out of range
            time,id,x,y~0,a,1,2~1,a,1,2~0.0,a,1,3        | line 4: vehicle 'a' has a different row for the same time on line 2
            time,id,x,y,equipped~0,a,1,2,maybe           | equipped 'maybe' is not true
            time,id,x,y,equipped~0,a,1,2,1~1,a,1,2,0     | line 3: equipped of vehicle 'a' is false here, but true on line 2
            time,id,x,y,hazard~0,a,1,2,~1,a,1,2,slow     | line 3: hazard of vehicle 'a' is 'slow' here, but '' on line 2
            """)
    void whatIsWrongOrAmbiguousIsRefusedWithItsCause(String content, String message) {
        assertRefused(content, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,id,x,y,speed_limit,headng~0,a,0,0,,~1,a,0,0,, | ignored the columns 'speed_limit', 'headng' (did you mean 'heading'?)
            t,id,x,y~3600,a,0,0~3601,a,0,0                  | no vehicle appears before 3600 s
            t,id,x,y~0,a,0,0~0,b,0,0~0,b,0,0                | a single row, which exist for no time: 'a', 'b'
            t,id,x,y~0,a,0,0~1,a,151,0~0,b,0,0~1,b,150,0    | a bad row or a shared id: 'a'
            t,id,x,y~0,a,11.5,48.1~1,a,11.5001,48.1         | if positions are in degrees
            t,id,x,y~0,a,0,0~1,a,0,0~2,A,0,0~3,A,0,0        | differ only in letter case are different vehicles: 'A' and 'a'
            t,id,x,y,speed~0,a,0,0,36~1,a,10,0,36           | speed mostly disagrees with the movement
            t,id,x,y,heading~0,a,0,0,0~1,a,10,0,0           | heading mostly disagrees with the movement
            """)
    void whatIsSuspiciousGetsOneWarning(String content, String warning) throws IOException {
        read(content);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void limitsAreNamedWhenPassed() {
        assertRefused("time,id,x,y~0,\"" + "a,1,2~".repeat(200_000), "line 2: this row is longer than the limit");
        assertRefused("a".repeat(1_100_000), "line 1: this row is longer than the limit");
        assertRefused("time,id,x,y~0," + "a".repeat(201) + ",1,2", "longer than the limit of 200 characters");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> TraceReader.read(folder.resolve("gone.csv"), map, warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("gone.csv: no such file");
    }

    private void assertRefused(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cars.csv")
                .hasMessageContaining(message);
    }

    private List<Track> read(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("cars.csv"), content.replace('~', '\n'));
        return TraceReader.read(file, map, warnings::add).tracks();
    }
}
