package io.roadcast.metrics.page;

import io.roadcast.metrics.chart.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table on a page. An empty title, head or note is left out. */
public record Table(String title, List<Cell> head, List<Row> rows, String note) {

    public record Row(List<Cell> cells) {

        public static Row of(Cell... cells) {
            return new Row(List.of(cells));
        }
    }

    /**
     * One entry of a row or of the head.
     *
     * @param detail follows the text in smaller letters
     * @param style a class of the style sheet
     */
    public record Cell(String text, String detail, String style) {

        public static final Cell NOTHING = number("–");

        private static final int MAX_LABEL_CHARS = 32;

        public static Cell text(String text) {
            return new Cell(text, "", "text");
        }

        /** Text that stays on one line, unless it is long. */
        public static Cell label(String text) {
            return text.length() > MAX_LABEL_CHARS ? text(text) : new Cell(text, "", "label");
        }

        public static Cell code(String text) {
            return new Cell(text, "", "code");
        }

        public static Cell number(String text) {
            return new Cell(text, "", "number");
        }

        public static Cell number(@Nullable Number value, double factor) {
            return value == null ? NOTHING : number(Numbers.brief(value.doubleValue() * factor));
        }

        public static Cell count(long count) {
            return number(count, 1);
        }

        public static Cell share(@Nullable Double share) {
            return share == null ? NOTHING : number(Numbers.percent(share));
        }
    }

    /** A head with one column of names, and then columns of numbers. */
    static List<Cell> headOf(String names, String... numbers) {
        return Stream.concat(Stream.of(Cell.text(names)), Stream.of(numbers).map(Cell::number))
                .toList();
    }
}
