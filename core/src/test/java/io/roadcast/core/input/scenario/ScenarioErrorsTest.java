package io.roadcast.core.input.scenario;

import static io.roadcast.core.input.scenario.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioErrorsTest {

    @Test
    void aMessageHasTheFileLineKeyExpectationAndNearestName() {
        assertThat(refusal("seed: 2\nmeasure:\n  aera: 70 m"))
                .isEqualTo(
                        "city.yaml, line 3: measure.aera: unknown key, expected one of from, area, deliveryRange, reachability. "
                                + "Did you mean area?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard: []                        | hazards
            map: gird                         | grid
            hazards: [{knid: slow}]           | kind
            hazards: [{kind: speding}]        | speeding
            traffic: {speed: 80 kn/h}         | km/h
            protocol: broadcast-chian         | broadcast-chain
            protocol: {perod: 1 s}            | period
            zones: atuo                       | auto
            traffic: {equipped: 30}           | 30%
            """)
    void aSlipGetsTheNearestRightWord(String text, String suggestion) {
        assertThat(refusal(text)).endsWith("Did you mean " + suggestion + "?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio: {range: 70 s}                        | radio.range: expected a length such as 70 m, found "70 s"
            radio: {range: 11 km}                       | radio.range: expected 1 m to 10 km, found "11 km"
            radio: {range: .nan}                        | radio.range: expected a length
            radio: {range: 1,000 m}                     | radio.range: "1,000 m" is ambiguous
            radio: {latency: [70]}                      | radio.latency: expected a time such as 2.5 s, found a list
            radio: {latency: }                          | radio.latency: expected a time such as 2.5 s, found nothing
            radio: {range: 70, RANGE: 80}               | radio.RANGE: this key is given twice
            radio: {range:70}                           | radio.range:70: unknown key
            radio: 70                                   | radio: expected keys with values
            radio: {band: 47, model: lte}               | radio.model: expected disk or 80211p, found "lte"
            radio: {model: 80211p, txPower: 60}         | radio: txPower, sensitivity and the path loss give a range of 16721 m, expected 1 m to 10 km
            radio: {model: 80211p, rate: 6}             | radio.rate: expected 3 Mbit/s to 27 Mbit/s
            radio: {range: [600, 100]}                  | radio.range: expected the shorter range first
            traffic: {speedMix: [50% at 30]}            | traffic.speedMix: expected shares that add up to 100%, found 50.0%
            traffic: {model: krauss}                    | traffic.model: expected free, idm, trace or stop-go, found "krauss"
            traffic: {model: trace}                     | traffic: the trace model needs the key trace
            traffic: {density: 1, vehicles: 2}          | traffic.vehicles: expected only one of density, vehicles
            traffic: {vehicles: 5000001}                | traffic.vehicles: expected 0 to 5000000
            traffic: {speed: [40,5 km/h, 80 km/h]}      | traffic.speed: "40,5 km/h" is ambiguous in a list
            traffic: {speed: [0,5 km/h]}                | traffic.speed: "0,5 km/h" is ambiguous in a list
            traffic: {speed: [10, 80 km/h]}             | traffic.speed: "[10, 80 km/h]" is ambiguous
            traffic: {speed: [10,5, 20]}                | traffic.speed: expected a speed, or two
            traffic: {speed: [80 km/h, 40 km/h]}        | traffic.speed: expected the lower speed first
            traffic: {speed: 151}                       | traffic.speed: expected speeds from 0 to 150 m/s
            map: {file: a.osm, grid: {}}                | map.grid: expected only one of file, grid, highway
            map: {grid: {rows: 1}}                      | map.grid.rows: expected 2 to 1000
            hazards: [{kind: flood, depth: 1}]         | hazards.0.kind: expected speeding, slow, accident, regional or emergency, found "flood"
            hazards: [{kind: regional}]                 | hazards.0: a regional alert needs its place
            hazards: [{count: 1}]                       | hazards.0: kind is missing
            hazards: [{kind: slow, vehicle: a}]         | hazards.0.vehicle: only a trace and trips have named vehicles
            hazards: [{kind: slow, count: 1, perMainRoad: 1}] | hazards.0.count: expected only one of
            hazards: [{kind: slow, name: a}, {kind: slow, name: A}] | hazards.1.name: an earlier hazard is also called
            protocol: {name: imp-ack, timeout: 1 s}     | protocol: timeout must not be shorter than period
            measure: {from: 2 min}                      | measure.from: expected a time before the duration (120 s)
            measure: {area: [5, 0, 1, 1]}               | measure.area: expected [xmin, ymin, xmax, ymax] with no
            zones: 4097                                 | zones: expected auto, or a count from 1 to 4096
            {future: 1, version: 2}                     | version: version 2 needs a newer Roadcast
            seed: !include other.yaml                   | seed: expected a plain value, found the YAML tag !include
            time,id,x,y                                 | expected a scenario
            """)
    void aWrongValueIsRefusedWithItsCause(String text, String message) {
        assertThat(refusal(text)).startsWith("city.yaml, line 1: " + message);
    }

    @Test
    void brokenSyntaxGetsItsLine() {
        assertThat(refusal("radio:\n\trange: 70")).startsWith("city.yaml, line 2: expected spaces, found a tab");
        assertThat(refusal("seed: 1\nradio: {range: 70\nstep: 1"))
                .startsWith("city.yaml, line 3: not valid YAML or JSON")
                .contains("from line 2");
        assertThat(refusal("seed: 1\n---\nseed: 2")).startsWith("city.yaml, line 2: expected one scenario");
        assertThat(refusal("seed: 1\nname: a\u0001")).startsWith("city.yaml, line 2: expected YAML or JSON text");
    }

    @Test
    void anEmptyFileIsNotTakenForTheDefaults() {
        assertThat(refusal("# nothing\n")).startsWith("city.yaml: this is empty");
    }

    @Test
    void sizeNestingAndAliasesAreLimited() {
        StringBuilder growing = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 10; i++) {
            growing.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n");
        }
        assertThat(refusal(growing.toString())).contains("more than the limit of 100000 values");
        assertThat(refusal("sweep: &loop [*loop]")).contains("nested deeper than the limit of 20 levels");
        assertThat(refusal("sweep: " + "[".repeat(5000))).contains("nested deeper than the limit of 20 levels");
        assertThat(refusal("a: &a []\nb: [" + "*a, ".repeat(201) + "]")).contains("limit of 200 aliases");
        assertThat(refusal("#".repeat(1_000_001))).contains("limit of 1 MB");
    }
}
