package io.roadcast.core.input.trace;

import io.roadcast.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether 1,234 and 1.234 may be read as a little over one. They are read so at first, and the file is refused
 * at its end unless its other numbers bear that out.
 */
final class DecimalMarks {

    private static final class Mark {
        boolean proven;

        @Nullable
        BadInputException firstDoubt;
    }

    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private final Problems problems;

    DecimalMarks(Problems problems) {
        this.problems = problems;
    }

    /** Notes a number in which this can only be the decimal mark. */
    void prove(char mark) {
        of(mark).proven = true;
    }

    /** Notes a number in which this may be the decimal mark or a thousands separator. */
    void doubt(char mark, Column column, String cell) {
        if (of(mark).firstDoubt == null) {
            of(mark).firstDoubt = problems.inCell(
                    column,
                    cell,
                    "is ambiguous, as '" + mark + "' may mark decimals or thousands; write numbers without thousands"
                            + " separators, with one kind of decimal mark, and decimals with other than 3 digits");
        }
    }

    /** Semicolons come from the countries where a point separates thousands, so there a point needs proof too. */
    void refuseDoubts(char delimiter) {
        if (comma.firstDoubt != null && (point.proven || !comma.proven)) {
            throw comma.firstDoubt;
        }
        if (point.firstDoubt != null && (comma.proven || (delimiter == ';' && !point.proven))) {
            throw point.firstDoubt;
        }
    }

    private Mark of(char mark) {
        return mark == '.' ? point : comma;
    }
}
