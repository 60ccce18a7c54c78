package io.roadcast.metrics.sweep;

import io.roadcast.metrics.page.Page;
import io.roadcast.metrics.page.Section;
import io.roadcast.metrics.page.Table;
import io.roadcast.metrics.page.Table.Cell;
import io.roadcast.metrics.page.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The page that sums up a reproduction. */
public final class ReproductionReport {

    /**
     * One of a paper's sweeps.
     *
     * @param folder where its own report is, relative to this page
     */
    public record Part(String paper, String folder, SweepResult result) {}

    private ReproductionReport() {}

    /**
     * The content of each {@code charts/NAME.svg} and of {@code report.html}, by path.
     *
     * @param quick whether the sweeps were shortened, so that the verdicts are only a first look
     */
    public static Map<String, String> files(List<Part> parts, List<Verdict> verdicts, boolean quick) {
        List<Page.Headline> headlines = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        for (String paper : Stream.concat(
                        verdicts.stream().map(Verdict::paper), parts.stream().map(Part::paper))
                .distinct()
                .toList()) {
            List<Verdict> own = verdicts.stream()
                    .filter(verdict -> verdict.paper().equals(paper))
                    .toList();
            headlines.add(new Page.Headline(paper, held(own), "claims hold"));
            Section claims = new Section(paper);
            claims.add(table(own));
            sections.add(claims);
            parts.stream()
                    .filter(part -> part.paper().equals(paper))
                    .map(ReproductionReport::section)
                    .forEach(sections::add);
        }
        String warning = (quick
                        ? "This is a quick reproduction, with shorter runs and fewer seeds, so its verdicts are only a first look. "
                        : "")
                + SweepReport.failed(parts.stream().map(Part::result).toList());
        String about = held(verdicts)
                + " claims hold, each judged by the rule under it. A rule speaks of means over seeds, unless it says “every run”.";
        return Page.filesOf(
                new Page("reproduction", "Published claims, measured", about, warning.strip(), headlines, sections)
                        .toHtml());
    }

    private static String held(List<Verdict> verdicts) {
        return verdicts.stream().filter(Verdict::holds).count() + " of " + verdicts.size();
    }

    private static Table table(List<Verdict> verdicts) {
        List<Row> rows = verdicts.stream()
                .map(verdict -> Row.of(
                        new Cell(verdict.claim(), verdict.rule(), "text"),
                        Cell.text(verdict.published()),
                        Cell.text(verdict.measured()),
                        verdict.holds() ? new Cell("✓ Holds", "", "holds") : new Cell("✗ Fails", "", "fails")))
                .toList();
        return new Table(
                "",
                Stream.of("Claim and rule", "Published", "Measured", "Verdict")
                        .map(Cell::text)
                        .toList(),
                rows,
                "");
    }

    private static Section section(Part part) {
        Section section = new Section(part.result().design().name(), true);
        section.note(
                (SweepReport.about(part.result().design()) + " " + SweepReport.failed(List.of(part.result()))).strip());
        section.link("This sweep’s tables and scenario", part.folder() + "/" + Page.FILE);
        new SweepCharts(part.result(), section, part.folder() + " ").addAll();
        return section;
    }
}
