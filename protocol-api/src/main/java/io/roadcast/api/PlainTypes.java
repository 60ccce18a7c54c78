package io.roadcast.api;

import java.util.List;
import java.util.Locale;

/** The types that are more, or less, than a number with a unit. */
final class PlainTypes {

    static final ValueType<Double> SHARE = new Share();
    static final ValueType<Boolean> FLAG = new Flag();
    static final ValueType<String> TEXT = new Text();

    private PlainTypes() {}

    static <E> ValueType<E> choice(List<E> choices) {
        return new Choice<>(List.copyOf(choices));
    }

    private static final class Share implements ValueType<Double> {
        @Override
        public String description() {
            return Quantities.FRACTION.description();
        }

        @Override
        public Double parse(String text) {
            double share = Quantities.FRACTION.parse(text);
            if (share >= 0 && share <= 1) {
                return share;
            }
            boolean bare = Numeral.parse(text, description(), false).unit().isEmpty();
            String hint = bare && share > 1 && share <= 100 ? ". Did you mean " + Spelling.tidy(text) + "%?" : "";
            throw new IllegalArgumentException(Spelling.mismatch("0% to 100%, or 0 to 1", text) + hint);
        }

        @Override
        public String format(Double value) {
            return Quantities.FRACTION.format(value);
        }
    }

    private static final class Flag implements ValueType<Boolean> {
        @Override
        public String description() {
            return "true or false";
        }

        @Override
        public Boolean parse(String text) {
            return switch (Spelling.tidy(text)) {
                case "true", "yes", "on" -> true;
                case "false", "no", "off" -> false;
                default ->
                    throw new UnknownWordException(
                            Spelling.mismatch(description(), text), text, List.of("true", "false"));
            };
        }

        @Override
        public String format(Boolean value) {
            return value.toString();
        }
    }

    private static final class Text implements ValueType<String> {
        @Override
        public String description() {
            return "text";
        }

        @Override
        public String parse(String text) {
            if (Spelling.tidy(text).isEmpty()) {
                throw new IllegalArgumentException("expected text, found nothing");
            }
            return text;
        }

        @Override
        public String format(String value) {
            return value;
        }
    }

    private record Choice<E>(List<E> choices) implements ValueType<E> {
        @Override
        public String description() {
            List<String> words = words();
            int last = words.size() - 1;
            return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
        }

        @Override
        public E parse(String text) {
            for (E choice : choices) {
                if (Spelling.fold(format(choice)).equals(Spelling.fold(text))) {
                    return choice;
                }
            }
            throw new UnknownWordException(Spelling.mismatch(description(), text), text, words());
        }

        @Override
        public String format(E value) {
            return value.toString().toLowerCase(Locale.ROOT);
        }

        @Override
        public List<String> words() {
            return choices.stream().map(this::format).toList();
        }
    }
}
