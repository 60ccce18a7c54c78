package io.roadcast.vehicle.model.hazard;

import io.roadcast.core.plan.Injection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Something that follows from each injected hazard. It is made when first needed, and all zones share it. */
public final class PerInjection<T> {

    private final Function<Injection, T> maker;
    private final Map<Integer, T> made = new TreeMap<>();

    public PerInjection(Function<Injection, T> maker) {
        this.maker = maker;
    }

    public synchronized T of(Injection injection) {
        return made.computeIfAbsent(injection.number(), number -> maker.apply(injection));
    }
}
