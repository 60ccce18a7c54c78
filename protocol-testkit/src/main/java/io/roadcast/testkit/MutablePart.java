package io.roadcast.testkit;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object that can change, and the fields that lead to it. */
record MutablePart(String path, Object object) {

    private static final Pattern FROZEN = Pattern.compile("Immutable|Unmodifiable|\\$Empty|\\$Singleton|Arrays\\$");
    private static final Pattern CHANGING = Pattern.compile(
            "java\\.util\\.(concurrent\\.atomic\\..*|.*Random|BitSet)|java\\.lang\\.(StringBu.*|.*ThreadLocal.*)");

    /** @param isOwn the classes to look inside */
    static List<MutablePart> in(Object root, Predicate<Class<?>> isOwn) {
        Search search = new Search(isOwn);
        search.visit(root.getClass().getName(), root);
        return search.found;
    }

    static List<MutablePart> inStaticsOf(Class<?> type, Predicate<Class<?>> isOwn) {
        Search search = new Search(isOwn);
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                search.visit(type.getName() + "." + field.getName(), read(field, null));
            }
        }
        return search.found;
    }

    boolean isArray() {
        return object.getClass().isArray();
    }

    @SuppressWarnings("ReferenceEquality") // Sharing is a matter of identity.
    boolean isSameObjectAs(MutablePart other) {
        return object == other.object;
    }

    @Override
    public String toString() {
        return path + " (" + object.getClass().getSimpleName() + ")";
    }

    private static @Nullable Object read(Field field, @Nullable Object holder) {
        try {
            return field.trySetAccessible() ? field.get(holder) : null;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field + " was made accessible", e);
        }
    }

    private static final class Search {
        final List<MutablePart> found = new ArrayList<>();

        private final Predicate<Class<?>> isOwn;
        private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

        Search(Predicate<Class<?>> isOwn) {
            this.isOwn = isOwn;
        }

        void visit(String path, @Nullable Object object) {
            if (object == null || !seen.add(object)) {
                return;
            }
            List<Field> fields = fieldsOf(object.getClass());
            if (canChange(object) || fields.stream().anyMatch(field -> !Modifier.isFinal(field.getModifiers()))) {
                found.add(new MutablePart(path, object));
            }
            fields.forEach(field -> visit(path + "." + field.getName(), read(field, object)));
            itemsOf(object).forEach(item -> visit(path + "[]", item));
        }

        private List<Field> fieldsOf(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> level = type; level != null && isOwn.test(level); level = level.getSuperclass()) {
                fields.addAll(Arrays.asList(level.getDeclaredFields()));
            }
            fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
            return fields;
        }

        private static boolean canChange(Object object) {
            String name = object.getClass().getName();
            return (object instanceof Collection<?> || object instanceof Map<?, ?>)
                    ? !FROZEN.matcher(name).find()
                    : (object.getClass().isArray() || CHANGING.matcher(name).matches());
        }

        private static Collection<?> itemsOf(Object object) {
            if (object instanceof Map<?, ?> map) {
                return map.values();
            }
            if (object instanceof Optional<?> optional) {
                return optional.stream().toList();
            }
            return object instanceof Collection<?> items ? items : List.of();
        }
    }
}
