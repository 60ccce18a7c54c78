package io.roadcast.metrics.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.sweep.Axis;
import io.roadcast.core.sweep.Bins;
import io.roadcast.core.sweep.Sweep;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepResultTest {

    private static final Sweep DESIGN = new Sweep(
            "test",
            List.of(new Axis("protocol", List.of("a", "=b")), new Axis("traffic.density", List.of("20"))),
            List.of(3L, 1L, 2L),
            Optional.of("protocol"),
            List.of(),
            List.of());

    private static Trial trial(int point, long seed, double frames) {
        return new Trial(point, seed, "", "", Map.of("framesSent", frames), Optional.empty());
    }

    private static String table(String name, SweepResult result) throws IOException {
        StringWriter out = new StringWriter();
        SweepTables.write(name, result, out);
        return out.toString();
    }

    /** Student's 1908 sleep data, whose paired interval textbooks give as 0.70 to 2.46 hours. */
    @Test
    void theIntervalIsStudents() {
        Mean gain = Mean.of(1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4).orElseThrow();

        assertThat(gain.value()).isCloseTo(1.58, within(1e-12));
        assertThat(gain.low()).isCloseTo(0.7001142, within(1e-6));
        assertThat(gain.high()).isCloseTo(2.4598858, within(1e-6));
    }

    @Test
    void intervalsFromThreeSeedsCoverTheTrueMean95TimesIn100() {
        Random random = new Random(1);

        long covering = IntStream.range(0, 10_000)
                .mapToObj(i -> Mean.of(
                        DoubleStream.generate(random::nextGaussian).limit(3).toArray()))
                .filter(mean -> !mean.orElseThrow().excludesZero())
                .count();

        assertThat(covering).isBetween(9430L, 9570L);
    }

    @Test
    void differencesPairBySeedWhateverTheOrderOfArrivalAndSkipASeedThatFailed() throws IOException {
        SweepResult result = SweepResult.of(
                DESIGN,
                "",
                "",
                List.of(
                        trial(1, 3, 305),
                        trial(0, 1, 100),
                        Trial.failed(1, 2, "", "broke"),
                        trial(0, 2, 200),
                        trial(0, 3, 300),
                        trial(1, 1, 105)));

        assertThat(table(SweepTables.DIFFERENCES, result)).isEqualTo("""
                traffic.density,protocol,minus,metric,mean,ci95_low,ci95_high,seeds
                20,'=b,a,framesSent,5,5,5,2
                """);
        // 4.302653 is Student's quantile for two degrees of freedom.
        assertThat(table(SweepTables.MEANS, result))
                .startsWith(
                        "protocol,traffic.density,metric,mean,ci95_low,ci95_high,seeds\na,20,framesSent,200,-48.41377")
                .contains("\n'=b,20,framesSent,205,");
        assertThat(table(SweepTables.RUNS, result)).contains("'=b,20,2,,,broke,\n");
    }

    @Test
    void aRatioOfNothingIsLeftOutButAMissingCountIsZero() {
        String summary = """
                {"digest": "d", "notified": 3, "incidents": 1, "warningsPerHazard": null, "wallSeconds": 2,
                 "accidents": {"a": {"alarms": 3, "missedShare": 0.3333333333333333}, "b": {"alarms": 7, "missedShare": 0}}}""";
        String distributions = "name,from,to,count\nhops,1,1,6\nother,1,1,99\nhops,2,2,1\nhops,3,3,2\nhops,9,9,1\n";

        Trial trial = Trial.finished(0, 1, "", summary, distributions, List.of(new Bins("hops", List.of(1L, 3L))));

        assertThat(trial.metric("warningsPerHazard")).isEmpty();
        assertThat(trial.metric("wallSeconds")).isEmpty();
        assertThat(trial.metric("distributions.frameDelayUs.count")).hasValue(0);
        assertThat(trial.metrics())
                .containsEntry("notifiedShare", 0.75)
                .containsEntry("alarmsMissedShare", 0.1)
                .containsEntry("shares.hops.0 to 1", 0.6)
                .containsEntry("shares.hops.2 to 3", 0.3)
                .containsEntry("shares.hops.over 3", 0.1);
    }
}
