package io.roadcast.core.scenario;

import io.roadcast.api.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A value made of several quantities of one kind, such as an interval or a rectangle.
 *
 * @param lengths the numbers of items that it may have
 * @param assemble throws {@link IllegalArgumentException} with what it expects, if the items do not fit together
 */
record QuantityListType<N extends Number, T>(
        String description,
        ValueType<N> itemType,
        List<Integer> lengths,
        Function<List<N>, T> assemble,
        Function<T, List<N>> takeApart)
        implements ValueType<T> {

    @Override
    public T parse(String text) {
        String list = text.strip();
        List<String> items = list.startsWith("[") && list.endsWith("]")
                ? Arrays.asList(list.substring(1, list.length() - 1).split(", ", -1))
                : List.of(list);
        if (!lengths.contains(items.size())) {
            throw new IllegalArgumentException("expected " + description + ", found \"" + text + '"');
        }
        List<N> values = items.stream().map(itemType::parse).toList();
        refuseSharedUnit(items, values, text);
        try {
            return assemble.apply(values);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("expected " + e.getMessage() + ", found \"" + text + '"', e);
        }
    }

    /** In {@code [10, 80 km/h]} the 10 is metres a second by the rules, but hardly by intent. */
    private static void refuseSharedUnit(List<String> items, List<? extends Number> values, String text) {
        boolean anyBare = false;
        boolean anyUnit = false;
        for (int i = 0; i < items.size(); i++) {
            boolean hasUnit = items.get(i).matches("(?s).*\\p{L}[\\s\\p{Z}]*");
            anyUnit |= hasUnit;
            anyBare |= !hasUnit && values.get(i).doubleValue() != 0;
        }
        if (anyBare && anyUnit) {
            throw new IllegalArgumentException('"' + text + "\" is ambiguous: give each number its unit");
        }
    }

    @Override
    public String format(T value) {
        List<String> items =
                takeApart.apply(value).stream().map(itemType::format).toList();
        return items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]";
    }

    @Override
    public boolean takesList() {
        return true;
    }
}
