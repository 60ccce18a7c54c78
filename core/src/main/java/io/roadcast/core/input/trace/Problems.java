package io.roadcast.core.input.trace;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Words the errors and warnings about one file, and knows which line is being read. */
final class Problems {

    private static final int MAX_QUOTED_CHARS = 60;
    private static final int MAX_LISTED = 8;
    private static final int MAX_LINES = 1_000_000_000;

    private final Path file;
    private final Consumer<String> warnings;
    private int line;

    Problems(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    String file() {
        return file.toString();
    }

    int line() {
        return line;
    }

    void moveTo(long newLine) {
        if (newLine > MAX_LINES) {
            throw inFile("more lines than the limit of " + MAX_LINES);
        }
        line = (int) newLine;
    }

    BadInputException here(String message) {
        return at(line, message);
    }

    BadInputException at(int faultyLine, String message) {
        return new BadInputException(file + ", line " + faultyLine + ": " + message);
    }

    BadInputException inCell(Column column, String cell, String message) {
        return here(column.label() + " " + quote(cell) + " " + message);
    }

    BadInputException inFile(String message) {
        return new BadInputException(file + ": " + message);
    }

    /** For what is no fault of the file. */
    UncheckedIOException ofMachine(String message, IOException cause) {
        return new UncheckedIOException(file + ": " + message, cause);
    }

    void warn(String message) {
        warnings.accept(file + ": " + message);
    }

    static String quote(String text) {
        String shown = text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    static String list(List<String> items) {
        String first = items.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        return items.size() > MAX_LISTED ? first + " and " + (items.size() - MAX_LISTED) + " more" : first;
    }
}
