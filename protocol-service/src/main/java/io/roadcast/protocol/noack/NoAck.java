package io.roadcast.protocol.noack;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.AreaRules;
import java.util.List;
import java.util.function.Supplier;

/** The NoACK baseline of Verroios, Ruiz Vicente and Delis (MobiDE 2012), section 4. */
public final class NoAck implements Protocol {

    private static final Parameter<Long> PERIOD = Parameter.duration(
                    "period", "Time between a vehicle's broadcasts (the paper's TPNA).")
            .byDefault("5.04 s")
            .between("1 ms", "1 h");

    @Override
    public String name() {
        return "no-ack";
    }

    @Override
    public String description() {
        return "Every vehicle in the dangerous area repeats the warning, in a time slot of its own.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return AreaRules.HAZARD_KINDS;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PERIOD, AreaRules.EXTENT);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        long periodUs = settings.get(PERIOD);
        AreaRules rules = AreaRules.of(settings, periodUs);
        return () -> new NoAckAgent(periodUs, rules);
    }
}
