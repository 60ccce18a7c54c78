package io.roadcast.core.input.trace;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Finds the header below any title, and with it the delimiter. */
final class HeaderSearch {

    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_COLUMNS = 1000;
    private static final int REQUIRED_COLUMNS = 4;
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern EXCEL_DELIMITER = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[0-9][-+0-9.,:/ TZeE]*");

    private record Candidate(int line, char delimiter, List<String> cells, List<Column> columns) {

        boolean isComplete() {
            return (columns.contains(Column.TIME) || columns.contains(Column.DATE))
                    && (columns.containsAll(List.of(Column.ID, Column.X, Column.Y))
                            || columns.containsAll(List.of(Column.LAT, Column.LON)));
        }
    }

    private HeaderSearch() {}

    static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** Leaves the text just after the header, and {@code problems} at its line. */
    static Header find(BufferedReader text, Problems problems) throws IOException {
        List<String> above = new ArrayList<>();
        String delimiters = DELIMITERS;
        Candidate best = new Candidate(0, ',', List.of(), List.of());
        while (above.size() <= MAX_TITLE_LINES) {
            problems.moveTo(above.size() + 1);
            String line = text.readLine();
            if (line == null) {
                break;
            }
            Matcher declared = EXCEL_DELIMITER.matcher(line);
            if (declared.matches()) {
                delimiters = declared.group(1) + DELIMITERS;
            }
            for (int i = 0; i < delimiters.length(); i++) {
                Candidate candidate = candidate(problems.line(), line, delimiters.charAt(i));
                if (candidate.isComplete()) {
                    refuseRowsAbove(above, candidate, problems);
                    return new Header(candidate.delimiter(), candidate.cells(), problems);
                }
                best = candidate.columns().size() > best.columns().size() ? candidate : best;
            }
            above.add(line);
        }
        if (above.stream().allMatch(String::isBlank)) {
            throw problems.inFile("the trace is empty; " + Header.EXPECTED);
        }
        if (best.columns().isEmpty()) {
            throw problems.inFile(
                    "found no header; " + Header.EXPECTED
                            + ", separated by commas, semicolons or tabs, or else SUMO's floating-car XML or an ns-2 movement file");
        }
        // The likeliest line lacks a column, which Header reports by name.
        problems.moveTo(best.line());
        return new Header(best.delimiter(), best.cells(), problems);
    }

    private static Candidate candidate(int lineNumber, String line, char delimiter) {
        List<String> cells = split(line, delimiter);
        List<Column> columns = cells.stream()
                .limit(MAX_COLUMNS)
                .flatMap(cell -> ColumnName.parse(cell).stream())
                .map(ColumnName::column)
                .distinct()
                .toList();
        return new Candidate(lineNumber, delimiter, cells, columns);
    }

    /** Sorting a whole sheet moves its header down, and the rows above must not pass for a title. */
    private static void refuseRowsAbove(List<String> above, Candidate header, Problems problems) {
        for (int i = 0; i < above.size(); i++) {
            List<String> cells = split(above.get(i), header.delimiter());
            long numbers = cells.stream().filter(NUMERIC.asMatchPredicate()).count();
            if (cells.size() >= Math.min(REQUIRED_COLUMNS, header.cells().size()) && numbers >= REQUIRED_COLUMNS - 1) {
                throw problems.at(
                        i + 1,
                        "this looks like a row, but the header is on line " + header.line()
                                + "; move the header above it, or remove this line");
            }
        }
    }

    /** The trimmed cells up to the last that is filled; none if the line is not CSV, as a title need not be. */
    private static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            parser.forEach(record -> record.forEach(cell -> cells.add(Cells.trim(cell))));
        } catch (IOException | UncheckedIOException notCsv) {
            return List.of();
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
