package io.roadcast.protocol.cbf;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.Alarms;
import java.util.List;
import java.util.function.Supplier;

/** Contention-based forwarding. The defaults are ETSI's. */
public final class Cbf implements Protocol {

    private static final Parameter<Double> MAX_RANGE = Parameter.length(
                    "maxRange", "The distance from the sender at which the wait is shortest.")
            .byDefault("1 km")
            .between("1 m", "10 km");
    private static final Parameter<Long> MIN_WAIT = Parameter.duration("minWait", "The wait at maxRange and beyond.")
            .byDefault("1 ms")
            .between("0 s", "10 s");
    private static final Parameter<Long> MAX_WAIT = Parameter.duration("maxWait", "The wait right beside the sender.")
            .byDefault("100 ms")
            .between("0 s", "10 s");
    private static final Parameter<Long> HOP_LIMIT = Parameter.integer(
                    "hopLimit", "The most broadcasts in a row, the source's included.")
            .byDefault("10")
            .between("1", "255");

    @Override
    public String name() {
        return "cbf";
    }

    @Override
    public String description() {
        return "The farther a vehicle is from an alarm's sender, the sooner it repeats it. A second copy stops it.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Alarms.PAYLOAD, MAX_RANGE, MIN_WAIT, MAX_WAIT, HOP_LIMIT);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        if (settings.get(MIN_WAIT) > settings.get(MAX_WAIT)) {
            throw new IllegalArgumentException("minWait cannot be longer than maxWait");
        }
        CbfAgent.Rules rules = new CbfAgent.Rules(
                settings.get(Alarms.PAYLOAD).intValue(),
                settings.get(MAX_RANGE),
                settings.get(MIN_WAIT),
                settings.get(MAX_WAIT),
                settings.get(HOP_LIMIT).intValue());
        return () -> new CbfAgent(rules);
    }
}
