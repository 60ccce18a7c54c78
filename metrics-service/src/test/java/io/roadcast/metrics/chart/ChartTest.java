package io.roadcast.metrics.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Series.Datum;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {

    private static Chart lines(Scale y, String label, Datum... data) {
        return new Chart(
                "A title", Form.LINES, Scale.of("Range (m)"), y, List.of(new Series(label, Pen.BLUE, List.of(data))));
    }

    private static double yOfTick(Drawing drawing, String label) {
        return Double.parseDouble(drawing.text(label).getAttribute("y")) - Lettering.DROP_PX;
    }

    private static double[] numbersIn(String path) {
        return Pattern.compile("[\\d.]+")
                .matcher(path)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"false, 20, 40, 100", "true, 0.1, 10, 100"})
    void aValueAndTheEndsOfItsErrorBarLieLevelWithTheirTicks(boolean log, String low, String mean, String high) {
        Datum datum = new Datum(7, Double.parseDouble(mean), Double.parseDouble(low), Double.parseDouble(high));

        Drawing drawing = Drawing.of(lines(Scale.of("Delay (ms)").log(log), "", datum, Datum.of(9, 0.05))
                .toSvg());

        double[] marker = numbersIn(drawing.paths("fill", Pen.BLUE.colour).get(0));
        double[] bar = numbersIn(drawing.paths("stroke-width", "1.1").get(0));
        assertThat(marker[0]).isEqualTo(Double.parseDouble(drawing.text("7").getAttribute("x")));
        assertThat(marker[1]).isCloseTo(yOfTick(drawing, mean), within(0.11));
        assertThat(bar[1]).isCloseTo(yOfTick(drawing, low), within(0.11));
        assertThat(bar[3]).isCloseTo(yOfTick(drawing, high), within(0.11));
    }

    @Test
    void aLineHasAGapWhereALogarithmicScaleCannotShowAValue() {
        Chart chart =
                lines(Scale.of("y").log(true), "", Datum.of(1, 5), Datum.of(2, 6), Datum.of(3, 0), Datum.of(4, 7));

        assertThat(Drawing.of(chart.toSvg()).paths("stroke-width", "1.7").get(0))
                .matches("M[^ML]+L[^ML]+M[^ML]+");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 5", "100, 100", "99.99991, 99.99993", "1e-9, 3e-9", "0, 7e12", "NaN, NaN", "3, NaN"})
    void anyValuesGetDistinctTicksInEveryForm(double first, double second) {
        for (boolean log : List.of(false, true)) {
            for (Form form : List.of(Form.LINES, Form.STEPS, Form.BARS)) {
                Scale x = Scale.ofCategories("x", List.of("one", "two"));
                List<Series> series =
                        List.of(new Series("", Pen.BLUE, List.of(Datum.of(0, first), Datum.of(1, second))));

                String svg = new Chart("title", form, x, Scale.of("y").log(log), series).toSvg();

                assertThat(svg).doesNotContain("NaN", "Infinity");
                assertThat(Drawing.of(svg).texts())
                        .filteredOn(text -> !text.equals("n/a"))
                        .doesNotHaveDuplicates()
                        .hasSizeBetween(6, 14);
            }
        }
    }

    @Test
    void aUsersTextStaysTextAndALongOneKeepsBothItsEnds() {
        String markup = "</text><script>&\"";

        assertThat(Drawing.of(lines(Scale.of("y"), markup + "\0", Datum.of(1, 1))
                                .toSvg())
                        .texts())
                .contains(markup);
        assertThat(Drawing.of(lines(Scale.of("y"), "first" + "🚗".repeat(500) + "last", Datum.of(1, 1))
                                .toSvg())
                        .texts())
                .anyMatch(text -> text.matches("first(🚗){1,15}…(🚗){1,15}last"));
    }

    @ParameterizedTest
    @CsvSource({"0.99996, 99.996%", "0.977, 97.7%", "1, 100%", "0, 0%", "0.0001234, 0.0123%"})
    void aShareNeverRoundsToAllOrNone(double share, String text) {
        assertThat(Numbers.percent(share)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "8, 0"})
    void errorBarsThatOverlapAreMovedApartAndTheirLinesAreNot(double otherMean, double apartPx) {
        List<Series> series = List.of(
                new Series("", Pen.BLUE, List.of(new Datum(70, 4, 3, 5), Datum.of(90, 1))),
                new Series("", Pen.GREEN, List.of(new Datum(70, otherMean, otherMean - 1, 9), Datum.of(90, 2))));

        Drawing drawing = Drawing.of(new Chart("", Form.LINES, Scale.of("x"), Scale.of("y"), series).toSvg());

        double tickPx = Double.parseDouble(drawing.text("70").getAttribute("x"));
        List<String> paths = drawing.paths("stroke-width", "1.1");
        assertThat(numbersIn(paths.get(0))[0]).isCloseTo(tickPx - apartPx / 2, within(0.11));
        assertThat(numbersIn(paths.get(1))[0]).isCloseTo(tickPx + apartPx / 2, within(0.11));
        assertThat(drawing.paths("stroke-width", "1.7"))
                .extracting(line -> numbersIn(line)[0])
                .containsExactly(tickPx, tickPx);
    }

    @Test
    void aBarWithNoValueIsToldFromOneOfZero() {
        Scale x = Scale.ofCategories("x", List.of("one", "two"));
        List<Series> series = List.of(new Series("", Pen.BLUE, List.of(Datum.of(0, 0), Datum.of(1, Double.NaN))));

        assertThat(Drawing.of(new Chart("", Form.BARS, x, Scale.of("y"), series).toSvg())
                        .texts())
                .containsOnlyOnce("n/a");
    }
}
