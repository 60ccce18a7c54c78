package io.roadcast.core.input.scenario;

import java.io.StringReader;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML or JSON into nodes whose scalars are all still text, and words the syntax errors. */
final class YamlText {

    static final int MAX_BYTES = 1_000_000;
    static final int MAX_DEPTH = 20;
    static final int MAX_ALIASES = 200;
    static final String TOO_DEEP = "nested deeper than the limit of " + MAX_DEPTH + " levels";

    /** Pasted text indents and separates with non-breaking spaces, which YAML would take as part of a word. */
    private static final Pattern LAYOUT_SPACES = Pattern.compile("(?m)(?:^|(?<=[:,\\[{-]))\\p{Zs}+");

    /** A tab that lines up values or comments. One that indents a key has no certain width, so it stays an error. */
    private static final Pattern LAYOUT_TABS = Pattern.compile("(?<=[:,\\[{])[ \\t]+|(?<![ \\t])[ \\t]++(?=#)");

    private static final Pattern ESCAPE = Pattern.compile("(\\\\\\\\)|\\\\(/)");
    private static final Pattern STARTS_AS_JSON = Pattern.compile("\\s*[{\\[]");
    private static final Pattern TRAILING_BLANKS = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

    private YamlText() {}

    /** The root node, or null if there is only white space and comments. Lines count from 1. */
    static @Nullable Node compose(String text, IntFunction<Origin> lineOrigin) {
        if (text.length() > MAX_BYTES) {
            throw lineOrigin.apply(1).error("", "longer than the limit of " + MAX_BYTES / 1_000_000 + " MB");
        }
        String yaml = asStrictYaml(text);
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        StreamReader reader = new StreamReader(new StringReader(yaml));
        try {
            return new Composer(new ParserImpl(reader, options), new TextOnly(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw lineOrigin.apply(mark == null ? 1 : mark.getLine() + 1).error("", explain(e));
        } catch (ReaderException e) {
            int line = yaml.substring(0, Math.max(0, yaml.indexOf(e.getCodePoint())))
                    .split("\n", -1)
                    .length;
            throw lineOrigin
                    .apply(line)
                    .error("", "expected YAML or JSON text, found the character U+%04X".formatted(e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw lineOrigin.apply(reader.getLine() + 1).error("", explainLimit(String.valueOf(e.getMessage())));
        }
    }

    private static String asStrictYaml(String text) {
        String yaml = text.startsWith("\ufeff") ? text.substring(1) : text;
        yaml = LAYOUT_SPACES
                .matcher(yaml)
                .replaceAll(run -> " ".repeat(run.group().length()));
        yaml = TRAILING_BLANKS.matcher(yaml).replaceAll("");
        if (STARTS_AS_JSON.matcher(yaml).lookingAt()) {
            // JSON allows tabs between its tokens and a backslash before a slash. The YAML parser allows neither.
            return ESCAPE.matcher(yaml.replace('\t', ' ')).replaceAll("$1$2");
        }
        return LAYOUT_TABS
                .matcher(yaml)
                .replaceAll(run -> " ".repeat(run.group().length()));
    }

    private static String explainLimit(String problem) {
        if (problem.contains("Nesting Depth")) {
            return TOO_DEEP;
        }
        return problem.contains("aliases")
                ? "more than the limit of " + MAX_ALIASES + " aliases"
                : "not valid YAML or JSON: " + problem;
    }

    private static String explain(MarkedYAMLException e) {
        String problem = Objects.toString(e.getProblem(), "");
        String context = Objects.toString(e.getContext(), "");
        if (problem.contains("(TAB)")) {
            return "expected spaces, found a tab, which YAML does not allow here";
        }
        if (problem.contains("another document")) {
            return "expected one scenario, found a second after ---";
        }
        String hint = "";
        if (context.contains("double-quoted") && problem.contains("escape")) {
            hint = ". Put a path with backslashes in single quotes";
        } else if (problem.contains("mapping values are not allowed") || problem.contains("<block")) {
            hint = ". Check the indentation, and that a space follows each colon";
        }
        Mark start = e.getContextMark();
        boolean startedEarlier = start != null
                && e.getProblemMark() != null
                && start.getLine() < e.getProblemMark().getLine();
        return "not valid YAML or JSON: " + problem
                + (startedEarlier ? " (" + context + " from line " + (start.getLine() + 1) + ")" : "") + hint;
    }

    /** Without YAML 1.1's guesses, {@code no}, {@code 007} and {@code 1:30} stay as they are typed. */
    static final class TextOnly extends Resolver {
        @Override
        protected void addImplicitResolvers() {}
    }
}
