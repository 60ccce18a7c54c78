package io.roadcast.metrics.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Tells a fault that trying again can cure from one that lies in the data. */
public final class Faults {

    /** The SQLSTATE classes of bad data, a broken constraint and a value too large. */
    private static final Pattern BAD_DATA = Pattern.compile("(22|23|54)...");

    private Faults() {}

    public static boolean isDatabaseTrouble(Throwable fault) {
        if (!(fault instanceof DataAccessException || fault instanceof TransactionException)) {
            return false;
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && BAD_DATA.matcher(String.valueOf(sql.getSQLState())).matches()) {
                return false;
            }
        }
        return true;
    }

    /** The first line of the deepest cause, which leaves out the SQL. */
    public static String describe(Throwable fault) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(fault);
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
    }

    /** For titles and messages only: PostgreSQL's text cannot hold a NUL. */
    static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }
}
