package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpsLogTest extends TraceFiles {

    private static final String CLEAN = "time,id,lat,lon~0,1,-33.5,-70.75~100,1,-33.515625,-70.75";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,lat,lon~0,-33.5,-70.75~100,-33.515625,-70.75
            GPS Time,IMEI,Trip ID,lat,lon~0,1,8,-33.5,-70.75~100,1,9,-33.515625,-70.75
            time,id,device id,lat,lon~0,1,8,-33.5,-70.75~100,1,9,-33.515625,-70.75
            Date,Time,lat,lon~2024-05-01,23:59:00,-33.5,-70.75~2024-05-02,00:00:40,-33.515625,-70.75
            Date,Time,lat,lon~20240501,235900,-33.5,-70.75~20240502,000040,-33.515625,-70.75
            date,time,lat,lon~5/1/2024 0:00,1:00:00 PM,-33.5,-70.75~5/1/2024 0:00,1:01:40 PM,-33.515625,-70.75
            date,time,lat,lon~2024-05-01,0,-33.5,-70.75~2024-05-01,100,-33.515625,-70.75
            date,lat,lon~2024-05-01 10:00:00,-33.5,-70.75~2024-05-01 10:01:40,-33.515625,-70.75
            time,lat,lon~12/05/2024 23:59,-33.5,-70.75~13/05/2024 0:00:40,-33.515625,-70.75
            time,lat,lon~5/31/2024 23:59,-33.5,-70.75~6/1/2024 0:00:40,-33.515625,-70.75
            time;lat;lon~31-May-2024 23:59;-33.5;-70.75~June 1, 2024 0:00:40;-33.515625;-70.75
            time,lat,lon~10:00:00,-33.5,-70.75~10:01:40,-33.515625,-70.75
            time,LATITUDE N/S,LONGITUDE E/W~0,33.5S,070.75W~100,s 33.515625,70.75° W
            time,LATITUDE,N/S,LONGITUDE,E/W~0,33.5,S,70.75,W~100,-33.515625,S,-70.75,W
            time;lat;lon~0;33°30'S;W 70° 45,0'~100;33°30'56.25"S;-70°45'00"
            time,lat,lon~1980-01-06 00:00:00,0,0~1714564800,-33.5,-70.75~1714564850,,~1714564900,-33.515625,-70.75
            time,lat,lon,speed,course~0,-33.5,-70.75,-1,-1.0~50,NaN,NaN,,~100,-33.515625,-70.75,NA,null
            """)
    void whatLoggersWriteReadsAsTheCleanFile(String content) throws IOException {
        assertThat(rowsOf(read(content))).isEqualTo(rowsOf(read(CLEAN)));
    }

    @Test
    void aMadeUpTraceKeepsItsRowAtZero() throws IOException {
        assertThat(read("time,id,lat,lon~0,a,0,0~10,a,0,0.001").get(0).rowCount())
                .isEqualTo(2);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,lat,lon~0,48,11~1,48,11                 | all rows are one vehicle
            time,id,lat,lon~0,a,48,11~1,a,0,0~2,a,48,11  | without a GPS fix, whose lat and lon are empty or 0: 1
            time,id,lat,lon~0,a,48,11~900,a,48,11.01     | with no fix for over 120 s
            """)
    void whatIsAssumedGetsOneWarning(String content, String warning) throws IOException {
        read(content);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,who,lat,lon~0,a,48,11~0,b,48.1,11          | name the column that tells the vehicles apart 'id'
            time,who,lat,lon~0,a,48,11~1,b,48.1,11~2,a,48,11 | jump too much to be one vehicle's
            time,vehicel,lat,lon~0,a,48,11                  | did you mean 'id' for 'vehicel'?
            time,lat,lon~23:59:59,48,11~00:00:01,48,11      | may pass midnight
            date,time,lat,lon~2024-05-01,9:00:00,48,11~,9:00:01,48,11 | give all rows a date
            time,lat,lon~0,11E,48N                          | has the hemisphere 'E'; expected N or S
            time,lat,N/S,lon,E/W~0,48,,11,E                 | has the hemisphere ''
            time,lat,lon~13/5/2024 9:00,48,11~5/14/2024 9:00,48,11 | is no real date
            time,lat,lon~0,-48N,11E                         | is negative, but has the hemisphere N
            time,lat,lon~0,4807.038N,01131.000E             | as in NMEA
            time,lat,lon~0,0,0~1,,                          | no row has a GPS fix
            $GPRMC,123519,A,4807.038,N,01131.000,E          | this is an NMEA log
            """)
    void whatIsAmbiguousIsRefusedWithItsCause(String content, String message) {
        assertRefused(content, message);
    }
}
