package io.roadcast.protocol.impack;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.AreaRules;
import java.util.List;
import java.util.function.Supplier;

/** The ImpACK baseline of Verroios, Ruiz Vicente and Delis (MobiDE 2012), section 4. */
public final class ImpAck implements Protocol {

    private static final Parameter<Long> PERIOD = Parameter.duration(
                    "period", "Time between a vehicle's broadcasts while nobody acknowledges them.")
            .byDefault("2.52 s")
            .between("1 ms", "1 h");

    private static final Parameter<Long> TIMEOUT = Parameter.duration(
                    "timeout", "How long a vehicle keeps quiet after an acknowledgement (the paper's IAT).")
            .byDefault("2 × period", settings -> 2 * settings.get(PERIOD))
            .between("1 ms", "2 h");

    @Override
    public String name() {
        return "imp-ack";
    }

    @Override
    public String description() {
        return "A vehicle repeats the warning until it hears it from farther on, then keeps quiet for a while.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return AreaRules.HAZARD_KINDS;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PERIOD, TIMEOUT, AreaRules.EXTENT);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        long periodUs = settings.get(PERIOD);
        long timeoutUs = settings.get(TIMEOUT);
        AreaRules rules = AreaRules.of(settings, Math.max(periodUs, timeoutUs));
        return () -> new ImpAckAgent(periodUs, timeoutUs, rules);
    }
}
