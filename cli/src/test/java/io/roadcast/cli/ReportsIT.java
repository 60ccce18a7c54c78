package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import tools.jackson.databind.JsonNode;

/** The reports of a real run and a real sweep, in Chromium. */
class ReportsIT {

    private static final String NAME = "<img src=x onerror=alert(1)></title>{{title}} & Zoë";

    private static final String SCENARIO = """
            name: "%s"
            duration: 3 s
            map: {highway: {length: 1.5 km, lanes: 1}}
            traffic: {density: 15}
            radio: {range: 150 m, latency: 20 ms, loss: 0.3}
            hazards: [{kind: accident, name: <u>crash, at: [700 m, 0 m], every: 0.4 s, deadline: 50 ms}]
            protocol: flooding
            """.formatted(NAME);

    /** The labels that leave their chart, or run into another. */
    private static final String MISPLACED_LABELS = """
            return [...document.querySelectorAll('figure > svg')].flatMap(svg => {
              const frame = svg.getBoundingClientRect();
              const texts = [...svg.querySelectorAll('text')].map(text => [text, text.getBoundingClientRect()]);
              return texts.filter(([text, a]) =>
                a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom
                || texts.some(([other, b]) => other !== text
                  && a.left + 2 < b.right && b.left + 2 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)
              ).map(([text]) => text.textContent);
            });""";

    @TempDir
    Path folder;

    @TempDir
    static Path downloads;

    private static Browser browser;

    /** Shared, but started by a test, so that each is reported as skipped where there is no browser. */
    @BeforeEach
    void startBrowser() throws IOException {
        if (browser == null) {
            browser = Browser.start(downloads);
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aRunsReportAgreesWithItsSummaryAndGivesItsCharts() throws IOException {
        Path out = folder.resolve("out");
        JsonNode summary = Invocation.summaryOf(Files.writeString(folder.resolve("run.yaml"), SCENARIO), out);

        openSoundPage(out);

        List<String> names = browser.texts(".headlines dt");
        List<String> values = browser.texts(".headlines .value");
        assertShows(
                values.get(names.indexOf("Warned in time")),
                100 - 100 * summary.get("incidentProbability").asDouble());
        assertShows(
                values.get(names.indexOf("Incidents")), summary.get("incidents").asDouble());
        assertShows(
                values.get(names.indexOf("Frames sent")),
                summary.get("framesSent").asDouble());
        List<String> accident = rowsUnder("Warnings").get(0);
        assertThat(accident.get(0)).isEqualTo("<u>crash");
        assertShows(
                accident.get(3),
                summary.at("/accidents/<u>crash/lastWarningMeanUs").asDouble() / 1000);
        assertThat(browser.texts("figcaption b"))
                .contains("Where the incidents happened", "Delivery by distance", "Losses within range", "Hops");
        assertThat(browser.ask("return [document.querySelector('pre').textContent]"))
                .containsExactly(Files.readString(out.resolve("scenario.yaml")));

        browser.driver().findElement(By.cssSelector("a[download='map.svg']")).click();
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() ->
                        assertThat(downloads.resolve("map.svg")).hasSameBinaryContentAs(out.resolve("charts/map.svg")));
    }

    @Test
    void aRecordedRunsReportPlaysItsFilmAndLoadsNothing() throws IOException {
        Path out = folder.resolve("out");
        Invocation.summaryOf(Files.writeString(folder.resolve("run.yaml"), SCENARIO), out, "--record", "positions");
        browser.open(out.resolve("report.html"));
        PlayerOnPage player = new PlayerOnPage(browser);

        browser.await("vehicles", () -> player.count("not warned") > 0);
        browser.click("Play");
        browser.await("the end", () -> browser.one("output").getText().equals("3.0 / 3.0 s"));
        player.clickOn("255,197,61");

        assertThat(browser.one(".details li.warned").getText()).contains("Warned of <u>crash-");
        assertThat(browser.texts("img, u")).isEmpty();
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests())
                .containsExactly(out.resolve("report.html").toUri().toString());
    }

    @Test
    void aSweepsReportAgreesWithItsTables() throws IOException {
        Path out = folder.resolve("out");
        Path file = Files.writeString(folder.resolve("sweep.yaml"), SCENARIO + """
                sweep:
                  seeds: 3
                  vary: {radio.range: [100 m, 200 m], protocol: [flooding, {name: cbf, label: <u>mine}]}
                """);
        Invocation sweep = Invocation.sweep(file, out);
        assertThat(sweep.status()).as(sweep.err()).isZero();

        openSoundPage(out);

        assertThat(browser.texts("figure:first-child text"))
                .contains("Radio range (m)", "Warned in time (%)", "<u>mine");
        assertAgree(rowsUnder("Means"), out.resolve("sweep.csv"));
        assertAgree(rowsUnder("Paired differences"), out.resolve("differences.csv"));
        assertThat(
                        browser.ask(
                                "return [...document.querySelectorAll('#part-3 td:nth-child(3)')].map(cell => cell.className == 'marked')"))
                .isEqualTo(intervals(out.resolve("differences.csv")).stream()
                        .map(mean -> String.valueOf(mean[1] > 0 || mean[2] < 0))
                        .toList());
    }

    /** It loads nothing and logs nothing, its style applies, and the scenario's markup shows as text. */
    private void openSoundPage(Path out) {
        Path page = out.resolve("report.html");
        browser.open(page);

        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.texts("h1")).containsExactly(NAME);
        assertThat(browser.driver().getTitle()).startsWith(NAME);
        assertThat(browser.texts("img, u, script")).isEmpty();
        assertThat(browser.driver().findElement(By.className("figures")).getCssValue("display"))
                .isEqualTo("grid");
        assertThat(browser.ask(MISPLACED_LABELS)).isEmpty();
        assertThat(browser.ask("return [...document.querySelectorAll('a[download]')].map(link => link.download)"))
                .containsExactlyInAnyOrder(out.resolve("charts").toFile().list());
    }

    private List<List<String>> rowsUnder(String heading) {
        return browser.ask("""
                return [...[...document.querySelectorAll('h2')].find(h2 => h2.textContent == '%s')
                  .parentNode.querySelectorAll('tbody tr')].map(row => row.innerText)""".formatted(heading)).stream()
                .map(row -> List.of(row.split("\t")))
                .toList();
    }

    /** Compares the first metric's column, which follows two of labels. */
    private static void assertAgree(List<List<String>> rows, Path table) throws IOException {
        List<double[]> means = intervals(table);
        assertThat(rows).isNotEmpty().hasSameSizeAs(means);
        for (int row = 0; row < rows.size(); row++) {
            String[] shown = rows.get(row).get(2).split("±");
            assertShows(shown[0], means.get(row)[0]);
            assertShows(shown[1], means.get(row)[2] - means.get(row)[0]);
        }
    }

    /** The mean, low and high of each notified share, in percent. */
    private static List<double[]> intervals(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .filter(line -> line.contains(",notifiedShare,"))
                .map(line -> Stream.of(line.split(",notifiedShare,")[1].split(","))
                        .mapToDouble(cell -> 100 * Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    /** To the last digit that is shown. */
    private static void assertShows(String text, double value) {
        BigDecimal shown = new BigDecimal(text.replace('−', '-').replaceAll("[,%\\s]", ""));
        assertThat(shown.doubleValue())
                .isCloseTo(value, within(0.51 * shown.ulp().doubleValue()));
    }
}
