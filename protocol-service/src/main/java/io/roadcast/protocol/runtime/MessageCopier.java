package io.roadcast.protocol.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes of a message what encoding and decoding would, many times faster: each record is built anew from its accessors,
 * and each class has to be on the allow-list. For one thread at a time.
 */
final class MessageCopier {

    private static final Set<Class<?>> BOXES = Set.of(
            Boolean.class,
            Byte.class,
            Character.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    private static final Class<?> SINGLETON = Collections.singletonList(0).getClass();
    private static final Class<?> EMPTY = Collections.emptyList().getClass();

    /** Each takes a copier and a record. All stages and runs share them, so that each is compiled once. */
    private static final ClassValue<MethodHandle> REBUILDERS = new ClassValue<>() {
        @Override
        protected MethodHandle computeValue(Class<?> type) {
            try {
                return rebuilderOf(type);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("a " + type.getTypeName() + " cannot be copied", e);
            }
        }
    };

    private final AllowList allowList;
    private final Map<Class<?>, UnaryOperator<Object>> byClass = new HashMap<>();

    MessageCopier(AllowList allowList) {
        this.allowList = allowList;
    }

    Object copy(Object value) {
        UnaryOperator<Object> copier = byClass.get(value.getClass());
        if (copier == null) {
            copier = copierOf(value.getClass());
            byClass.put(value.getClass(), copier);
        }
        return copier.apply(value);
    }

    private @Nullable Object copyOrNull(@Nullable Object value) {
        return value == null ? null : copy(value);
    }

    private UnaryOperator<Object> copierOf(Class<?> type) {
        if (!BOXES.contains(type)) {
            allowList.checkInMessage(type);
        }
        if (type.isRecord()) {
            MethodHandle rebuilder = REBUILDERS.get(type);
            return value -> rebuild(rebuilder, value);
        }
        if (type == Optional.class) {
            return value -> ((Optional<?>) value).map(this::copy);
        }
        if (type == SINGLETON) {
            return value -> Collections.singletonList(copyOrNull(((List<?>) value).get(0)));
        }
        if (List.class.isAssignableFrom(type) && type != EMPTY) {
            return value -> copyItems((List<?>) value);
        }
        // All else on the allow-list is immutable and holds no objects.
        return value -> value;
    }

    private List<Object> copyItems(List<?> list) {
        Object[] items = new Object[list.size()];
        Arrays.setAll(items, i -> copyOrNull(list.get(i)));
        return List.of(items);
    }

    private Object rebuild(MethodHandle rebuilder, Object value) {
        try {
            return (Object) rebuilder.invokeExact(this, value);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalArgumentException("a " + value.getClass().getTypeName() + " cannot be copied", e);
        }
    }

    /** For a record R(int a, B b), this is {@code (copier, r) -> new R(r.a(), (B) copier.copyOrNull(r.b()))}. */
    private static MethodHandle rebuilderOf(Class<?> type) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle copyOrNull = lookup.findVirtual(
                MessageCopier.class, "copyOrNull", MethodType.methodType(Object.class, Object.class));
        RecordComponent[] components = type.getRecordComponents();
        Constructor<?> constructor = type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        MethodHandle rebuilder = MethodHandles.dropArguments(
                lookup.unreflectConstructor(constructor), components.length, MessageCopier.class, type);
        // From the last to the first, each of the constructor's arguments is worked out from the two that end the list.
        for (int i = components.length - 1; i >= 0; i--) {
            Class<?> partType = components[i].getType();
            Method accessor = components[i].getAccessor();
            accessor.setAccessible(true);
            MethodHandle read = lookup.unreflect(accessor);
            MethodHandle part = partType.isPrimitive()
                    ? MethodHandles.dropArguments(read, 0, MessageCopier.class)
                    : MethodHandles.filterArguments(
                            copyOrNull.asType(MethodType.methodType(partType, MessageCopier.class, partType)), 1, read);
            rebuilder = MethodHandles.foldArguments(rebuilder, i, part);
        }
        return rebuilder.asType(MethodType.methodType(Object.class, MessageCopier.class, Object.class));
    }
}
