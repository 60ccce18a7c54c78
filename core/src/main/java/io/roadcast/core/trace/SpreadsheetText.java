package io.roadcast.core.trace;

import java.util.regex.Pattern;

/** Keeps a user's text from being run as a formula when a result file is opened in a spreadsheet. */
public final class SpreadsheetText {

    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    private SpreadsheetText() {}

    /** Puts an apostrophe before a formula, and before text that looks escaped already, so that nothing is lost. */
    public static String escape(String text) {
        return isFormulaAfterApostrophes(text) ? "'" + text : text;
    }

    /** The exact inverse of {@link #escape}. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && isFormulaAfterApostrophes(cell) ? cell.substring(1) : cell;
    }

    private static boolean isFormulaAfterApostrophes(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
                && !PLAIN_NUMBER.matcher(text.substring(start)).matches();
    }
}
