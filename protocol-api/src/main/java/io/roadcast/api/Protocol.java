package io.roadcast.api;

import java.util.List;
import java.util.function.Supplier;

/** A way of spreading warnings. Implementations are found by {@link java.util.ServiceLoader}. */
public interface Protocol {

    /** What a scenario calls it, such as {@code broadcast-chain}. */
    String name();

    /** One sentence on what it does. */
    String description();

    /** The hazards that it spreads warnings of. Its agents sense no others. */
    default List<HazardKind> hazardKinds() {
        return List.of(HazardKind.values());
    }

    /** What a scenario may set. None may be called {@code name}, which is the key that picks the protocol. */
    List<Parameter<?>> parameters();

    /**
     * Returns the source of agents, which gives a new one for each vehicle.
     *
     * @throws IllegalArgumentException if the values do not fit together; the user sees its message
     */
    Supplier<Agent> configure(Settings settings);
}
