package io.roadcast.protocol.runtime;

import com.esotericsoftware.kryo.KryoException;
import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Names the protocol in whatever goes wrong while its code runs or its objects are copied. */
public final class Blame {

    /** Causes can form a ring. */
    private static final int MAX_CAUSES = 100;

    private Blame() {}

    /** A call for one vehicle, made so that a failure says whose it was and when. */
    static <T> void guard(Protocol protocol, long vehicle, long atUs, T argument, Consumer<T> call) {
        try {
            call.accept(argument);
        } catch (Throwable e) {
            throw of(protocol, vehicle, atUs, e);
        }
    }

    static RuntimeException of(Protocol protocol, long vehicle, long atUs, Throwable failure) {
        return of(protocol, "in vehicle " + vehicle + " at " + atUs / 1e6 + " s", failure);
    }

    /** A plug-in is its user's input, so they get the line in their own code in place of a trace through ours. */
    static RuntimeException of(Protocol protocol, String where, Throwable failure) {
        if (failure instanceof OutOfMemoryError anybodys) {
            throw anybodys;
        }
        String message = "protocol '" + protocol.name() + "' failed " + where + ": " + causeOf(failure);
        return protocol instanceof Plugin plugin
                ? new BadInputException("plug-in " + plugin.jar() + ": " + message, failure)
                : new ProtocolFailure(message, failure);
    }

    /** The root of a failure in one line, with the field or the line of a plug-in's code that it came from. */
    public static String causeOf(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Throwable root = causes.get(causes.size() - 1);
        String what = root instanceof ClassNotFoundException
                ? "it needs the class " + root.getMessage() + ", which is not in its jar, protocol-api or the JDK"
                : root.toString();
        Stream<String> fields = causes.stream()
                .filter(KryoException.class::isInstance)
                .flatMap(copying -> String.valueOf(copying.getMessage())
                        .lines()
                        .dropWhile(line -> !line.equals("Serialization trace:"))
                        .skip(1))
                .map(field -> ", in the field " + field);
        Stream<String> lines = Stream.of(root, failure)
                .flatMap(cause -> Arrays.stream(cause.getStackTrace()))
                .filter(frame -> Plugin.LOADER_NAME.equals(frame.getClassLoaderName()))
                .map(frame -> ", at %s.%s(%s:%s)"
                        .formatted(
                                frame.getClassName(),
                                frame.getMethodName(),
                                frame.getFileName(),
                                frame.getLineNumber()));
        return what + Stream.concat(fields, lines).findFirst().orElse("");
    }
}
