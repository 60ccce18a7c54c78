package io.roadcast.protocol.runtime;

import io.roadcast.api.Agent;
import io.roadcast.api.Protocol;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The classes that a protocol's messages and agents may be made of. Nothing else is ever written or instantiated. */
final class AllowList {

    private static final Set<Class<?>> IMMUTABLE = Set.copyOf(List.of(
            String.class,
            Optional.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            List.of().getClass(),
            List.of(0).getClass(),
            List.of(0, 0, 0).subList(0, 2).getClass(),
            Collections.emptyList().getClass(),
            Collections.singletonList(0).getClass()));

    /** Their order of iteration survives a copy. */
    private static final Set<Class<?>> MUTABLE = Set.of(
            ArrayList.class,
            LinkedList.class,
            ArrayDeque.class,
            BitSet.class,
            TreeMap.class,
            TreeSet.class,
            LinkedHashMap.class,
            LinkedHashSet.class);

    private final Class<?> protocolClass;

    AllowList(Protocol protocol) {
        protocolClass = Plugin.classOf(protocol);
    }

    void checkInMessage(Class<?> type) {
        if (!IMMUTABLE.contains(type) && !isEnum(type) && !(type.isRecord() && isOwn(type))) {
            throw new IllegalArgumentException("a message cannot hold a " + type.getTypeName()
                    + ". Use records, enums, primitives, strings, Optional and List.copyOf");
        }
    }

    void checkInAgent(Class<?> type) {
        if (!IMMUTABLE.contains(type) && !MUTABLE.contains(type) && !isEnum(type) && !type.isArray() && !isOwn(type)) {
            throw new IllegalArgumentException(
                    "an agent cannot hold a " + type.getTypeName() + ". See io.roadcast.api.Agent for what it can");
        }
    }

    /** A constant with a body has a class of its own, which {@link Class#isEnum} does not count. */
    private static boolean isEnum(Class<?> type) {
        return Enum.class.isAssignableFrom(type);
    }

    /** A collection is copied by its items alone, and the fields of the JDK's other classes are out of reach. */
    private static boolean isCopiedWhole(Class<?> type) {
        Class<?> ancestor = type;
        while (ancestor != null && ancestor.getClassLoader() != null) {
            ancestor = ancestor.getSuperclass();
        }
        return (ancestor == null || ancestor == Object.class || ancestor == Record.class)
                && !Collection.class.isAssignableFrom(type)
                && !Map.class.isAssignableFrom(type);
    }

    private boolean isOwn(Class<?> type) {
        if (type.isSynthetic()
                || !isCopiedWhole(type)
                || type.getPackageName().equals(AllowList.class.getPackageName())) {
            return false;
        }
        return (type.isRecord() && type.getPackageName().equals(Agent.class.getPackageName()))
                || (type.getClassLoader() == protocolClass.getClassLoader()
                        && Objects.equals(codeOf(type), codeOf(protocolClass)));
    }

    private static @Nullable CodeSource codeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource();
    }
}
