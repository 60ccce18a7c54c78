package io.roadcast.cli.sweep;

import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.sweep.Point;
import io.roadcast.metrics.sweep.SweepResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A sweep's result as people read it. */
final class SweepText {

    private static final int MAX_ROWS = 60;

    private record Column(String metric, String title, int decimals) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("incidentProbability", "Incident probability", 4),
            new Column("warningsPerHazard", "Warnings per hazard", 2),
            new Column("framesSent", "Frames sent", 0));
    private static final Column COLLISIONS = new Column("collisions", "Collisions", 1);

    private SweepText() {}

    static String of(SweepResult result, Path folder) {
        Sweep design = result.design();
        List<Column> columns = new ArrayList<>(COLUMNS);
        if (result.metrics().contains(COLLISIONS.metric())) {
            columns.add(COLLISIONS);
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(design.keys()));
        columns.forEach(column -> rows.get(0).add(column.title()));
        for (Point point : result.points().subList(0, Math.min(MAX_ROWS, design.points()))) {
            List<String> row = new ArrayList<>(point.labels());
            boolean failed =
                    point.trials().stream().allMatch(trial -> trial.error().isPresent());
            columns.forEach(column -> row.add(failed ? "failed" : cell(point, column)));
            rows.add(row);
        }
        StringBuilder text = new StringBuilder(design.name() + ": " + count(design.points(), "point") + ", "
                + count(design.seeds().size(), "seed")
                + (design.seeds().size() > 1 ? "; means with 95% confidence intervals" : "") + "\n\n");
        text.append(aligned(rows));
        if (design.points() > MAX_ROWS) {
            text.append("  and ").append(design.points() - MAX_ROWS).append(" more in sweep.csv\n");
        }
        return text + "\n  Results  " + folder;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String cell(Point point, Column column) {
        String number = "%,." + column.decimals() + "f";
        return point.mean(column.metric())
                .map(found -> String.format(Locale.ROOT, number, found.value())
                        + (found.hasInterval() ? " ± " + String.format(Locale.ROOT, number, found.halfWidth()) : "")
                        + (found.seeds() < point.trials().size() ? " (n = " + found.seeds() + ")" : ""))
                .orElse("-");
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append("  ").append(row.get(column));
                line.append(" ".repeat(widths[column] - row.get(column).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
