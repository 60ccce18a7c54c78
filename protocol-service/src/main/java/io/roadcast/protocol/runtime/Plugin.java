package io.roadcast.protocol.runtime;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A protocol from a user's jar, with what it said of itself when it was loaded.
 *
 * @param jar the path as the user gave it
 * @param fingerprint a hash of the jar's content
 */
public record Plugin(
        Protocol code,
        String jar,
        String fingerprint,
        String name,
        String description,
        List<HazardKind> hazardKinds,
        List<Parameter<?>> parameters)
        implements Protocol {

    /** It tells a plug-in's frames from ours in a stack trace. */
    public static final String LOADER_NAME = "plug-in";

    /** The class from whose jar a protocol's agents and messages come. */
    static Class<?> classOf(Protocol protocol) {
        return (protocol instanceof Plugin plugin ? plugin.code : protocol).getClass();
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        try {
            return Objects.requireNonNull(code.configure(settings), "it returned null");
        } catch (IllegalArgumentException wrongValues) {
            throw wrongValues;
        } catch (Throwable e) {
            throw Blame.of(this, "in configure", e);
        }
    }
}
