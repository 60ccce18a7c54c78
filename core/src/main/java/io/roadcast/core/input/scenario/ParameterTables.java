package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import java.util.List;

/** Describes parameters for people, in the manual and on the terminal, from their declarations alone. */
public final class ParameterTables {

    private static final String END = "<!-- end of keys -->";

    private ParameterTables() {}

    /**
     * Returns a Markdown page with the table of these parameters between the lines {@code <!-- keys: NAME -->} and
     * {@code <!-- end of keys -->}. A page is up to date if this leaves it as it is.
     */
    public static String fill(String page, String name, List<Parameter<?>> parameters) {
        String opening = "<!-- keys: " + name + " -->";
        int start = page.indexOf(opening);
        int end = page.indexOf(END, start);
        if (start < 0 || end < 0) {
            throw new IllegalArgumentException("the page needs the lines " + opening + " and " + END);
        }
        return page.substring(0, start) + opening + "\n\n" + markdown(parameters) + "\n" + page.substring(end);
    }

    /** A Markdown table with a row for each parameter. */
    public static String markdown(List<Parameter<?>> parameters) {
        StringBuilder table = new StringBuilder("| Key | Default | Value | Meaning |\n|---|---|---|---|\n");
        for (Parameter<?> parameter : parameters) {
            List<String> cells = List.of(
                    "`" + parameter.name() + "`",
                    parameter.defaultText().orElse(""),
                    allowed(parameter),
                    parameter.help());
            cells.forEach(
                    cell -> table.append("| ").append(cell.replace("|", "\\|")).append(' '));
            table.append("|\n");
        }
        return table.toString();
    }

    /** What a parameter accepts: its type, then its limits. */
    public static String allowed(Parameter<?> parameter) {
        List<String> limits = parameter.limits();
        return parameter.type().description() + (limits.isEmpty() ? "" : "; " + String.join("; ", limits));
    }
}
