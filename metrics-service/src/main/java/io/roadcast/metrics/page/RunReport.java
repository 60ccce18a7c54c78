package io.roadcast.metrics.page;

import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.chart.OutcomeMap;
import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.film.MapView;
import io.roadcast.metrics.film.Reel;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.report.ChannelSummary;
import io.roadcast.metrics.report.ScenarioText;
import io.roadcast.metrics.report.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The page of one run. It holds nothing of the machine or the clock, so a run always gives the same page. */
public final class RunReport {

    private final String scenarioYaml;
    private final ScenarioText scenario;
    private final Summary summary;
    private final RunResult result;
    private final RoadSketch roads;
    private final Optional<Reel> reel;

    /** Takes the resolved scenario, as the run's files have it. */
    public RunReport(String scenarioYaml, Summary summary, RunResult result, RoadSketch roads, Optional<Reel> reel) {
        this.reel = reel;
        this.scenarioYaml = scenarioYaml;
        scenario = ScenarioText.of(scenarioYaml);
        this.summary = summary;
        this.result = result;
        this.roads = roads;
    }

    public String toHtml() {
        Section repeat = new Section("Scenario");
        repeat.note(
                "With every default filled in. Running it repeats this run, whose digest is " + summary.digest() + ".");
        repeat.listing("", scenarioYaml);
        String about = String.join(
                " · ",
                written("protocol.name"),
                (written("radio.model").equals("80211p") ? "802.11p" : written("radio.model")) + " radio",
                counted(summary.vehicles(), "vehicle"),
                counted(summary.hazards(), "hazard"),
                Numbers.brief(summary.simulatedSeconds()) + "\u00a0s",
                "seed " + written("seed"));
        Section replay = new Section("Replay");
        reel.ifPresent(film -> replay.play(film.pack(MapView.of(scenarioYaml, roads))));
        List<Section> sections = List.of(
                replay,
                map(),
                new WarningSection(summary, result).build(),
                ChannelSection.of(summary, result),
                distributions(),
                repeat);
        return new Page("run", written("name"), about, "", headlines(), sections).toHtml();
    }

    private String written(String key) {
        return scenario.find(key).orElse("");
    }

    private static String counted(long count, String noun) {
        return Numbers.brief((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    private List<Page.Headline> headlines() {
        List<Page.Headline> headlines = new ArrayList<>();
        Double probability = summary.incidentProbability();
        if (probability != null) {
            long endangered = summary.notified() + summary.incidents();
            headlines.add(new Page.Headline(
                    "Warned in time",
                    Numbers.percent((double) summary.notified() / endangered),
                    Numbers.brief((double) summary.notified()) + " of " + counted(endangered, "endangered driver")));
            Long missed = summary.missed();
            headlines.add(headline(
                    "incidents",
                    (double) summary.incidents(),
                    "probability " + Numbers.brief(probability)
                            + (missed == null ? "" : "; " + Numbers.brief((double) missed) + " preventable")));
        } else if (summary.hazards() > 0) {
            headlines.add(new Page.Headline("Warned in time", "–", "no driver was endangered"));
        }
        Double perHazard = summary.warningsPerHazard();
        if (perHazard != null) {
            headlines.add(new Page.Headline(
                    "Warnings per hazard", Numbers.brief(perHazard), "received by each warned vehicle"));
        }
        headlines.add(headline(
                "framesSent",
                (double) summary.framesSent(),
                counted(summary.warningFramesSent(), "warning") + ", " + counted(summary.otherFramesSent(), "other")));
        ChannelSummary channel = summary.channel();
        if (channel.inRange() > 0) {
            headlines.add(new Page.Headline(
                    "Delivered in range",
                    Numbers.percent((double) channel.received() / channel.inRange()),
                    "of " + counted(channel.inRange(), "possible reception")));
        }
        Double busy = channel.busyRatio();
        if (busy != null) {
            headlines.add(headline("channel.busyRatio", busy, "of the time, at a vehicle"));
        }
        return headlines;
    }

    private static Page.Headline headline(String name, double value, String detail) {
        Metric metric = Metric.of(name);
        return new Page.Headline(metric.title(), metric.show(value), detail);
    }

    private Section map() {
        Section section = new Section("Map");
        if (result.outcomes().isEmpty()) {
            return section;
        }
        OutcomeMap map = new OutcomeMap(roads, result.outcomes());
        boolean imported =
                scenario.find("map.file").isPresent() && !roads.roads().isEmpty();
        String title = summary.incidents() == 0 ? "Where drivers had to know" : "Where the incidents happened";
        String note = "Each mark is where a driver was when due"
                + (summary.accidents().isEmpty() ? "" : ", or at the alarm of an accident")
                + ". Marks that would overlap are merged, and incidents lie on top."
                + (roads.roads().isEmpty() ? " This run has no road map." : "")
                + (roads.whole() ? "" : " The map is large, so its least important roads are left out.")
                + (imported ? " Map data © OpenStreetMap contributors, under the ODbL." : "");
        section.add(
                new Figure("map", title, note, map.toSvg(title, imported ? "© OpenStreetMap contributors" : ""), true));
        if (map.isStrip()) {
            String overTime = "Along the road, over time";
            section.add(new Figure(
                    "place-and-time", overTime, "", map.overTimeSvg(overTime, summary.simulatedSeconds()), true));
        }
        return section;
    }

    private Section distributions() {
        Section section = new Section("Distributions");
        result.tally().distributions().entrySet().stream()
                .filter(entry ->
                        !entry.getKey().matches("(first|duplicate)Warning.*") && Spreads.varies(entry.getValue()))
                .limit(Spreads.MAX_CHARTS)
                .forEach(entry -> section.add(Spreads.figure(entry.getKey(), entry.getValue())));
        section.add(Spreads.table(summary.distributions()));
        return section;
    }
}
