package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes parameters as block YAML. Text is quoted wherever any YAML reader could take it for something else. */
final class YamlLines {

    private static final String INDENT = "  ";
    private static final Pattern PLAIN_VALUE = Pattern.compile("-?[\\w.][\\w./%+-]*(?: [\\wµ/]+)?");
    private static final Pattern PLAIN_TEXT =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z/][\\w./-]*");

    private final StringBuilder text = new StringBuilder();
    private String indent = "";
    private boolean startsItem;
    private List<Parameter<?>> omitted = List.of();

    <T> void put(Parameter<T> parameter, T value) {
        if (omitted.contains(parameter)) {
            return;
        }
        String written = parameter.type().format(value);
        Pattern plain = value instanceof String ? PLAIN_TEXT : PLAIN_VALUE;
        boolean bare =
                parameter.type().takesList() || (plain.matcher(written).matches() && !written.equalsIgnoreCase("null"));
        line(parameter.name() + ": " + (bare ? written : quoted(written)));
    }

    void section(String key, Runnable body) {
        line(key + ":");
        indented(body);
    }

    <T> void list(String key, List<T> items, Consumer<T> itemWriter) {
        if (items.isEmpty()) {
            line(key + ": []");
            return;
        }
        section(key, () -> {
            for (T item : items) {
                startsItem = true;
                indented(() -> itemWriter.accept(item));
            }
        });
    }

    /** Runs a body, and leaves out what it puts of these parameters. */
    void omitting(List<Parameter<?>> parameters, Runnable body) {
        omitted = parameters;
        body.run();
        omitted = List.of();
    }

    private void indented(Runnable body) {
        String outer = indent;
        indent += INDENT;
        body.run();
        indent = outer;
    }

    private void line(String content) {
        text.append(startsItem ? indent.substring(INDENT.length()) + "- " : indent);
        text.append(content).append('\n');
        startsItem = false;
    }

    private static String quoted(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
                quoted.append(c);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return quoted.append('"').toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
