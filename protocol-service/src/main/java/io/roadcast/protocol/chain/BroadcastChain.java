package io.roadcast.protocol.chain;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.AreaRules;
import java.util.List;
import java.util.function.Supplier;

/** Verroios, Ruiz Vicente and Delis, "Alerting for Vehicles Demonstrating Hazardous Driving Behavior", MobiDE 2012. */
public final class BroadcastChain implements Protocol {

    private static final Parameter<Long> PERIOD = Parameter.duration(
                    "period", "Time between a node's broadcasts (the paper's TP).")
            .byDefault("2.52 s")
            .between("1 ms", "1 h");

    private static final Parameter<Long> DISCONNECT_AFTER = Parameter.duration(
                    "disconnectAfter", "Silence after which a neighbouring node counts as lost (T_th).")
            .byDefault("4 × period", settings -> AreaRules.MISSED_MESSAGES * settings.get(PERIOD))
            .between("1 ms", "4 h");

    private static final Parameter<Double> PREFERRED_GAP = Parameter.share(
                    "preferredGap", "Distance from a node to point C, as a share of the radio's range (d_PREF).")
            .byDefault("80%");

    private static final Parameter<Double> LEAST_GAP = Parameter.share(
                    "leastGap", "A next node this close, as a share of the range, is replaced (d_THRES).")
            .byDefault("60%");

    private static final Parameter<Long> MAX_DEFER = Parameter.duration(
                    "maxDefer", "The wait before a response from two ranges away from C (DT_max).")
            .byDefault("period / 10", settings -> settings.get(PERIOD) / 10)
            .between("0 s", "1 h");

    @Override
    public String name() {
        return "broadcast-chain";
    }

    @Override
    public String description() {
        return "A chain of chosen transmitters covers the road ahead of a speeder or behind a slow vehicle.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return AreaRules.HAZARD_KINDS;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PERIOD, AreaRules.EXTENT, DISCONNECT_AFTER, PREFERRED_GAP, LEAST_GAP, MAX_DEFER);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        ChainRules rules = new ChainRules(
                settings.get(PERIOD),
                settings.get(DISCONNECT_AFTER),
                settings.get(PREFERRED_GAP),
                settings.get(LEAST_GAP),
                settings.get(MAX_DEFER),
                AreaRules.of(settings, settings.get(PERIOD)));
        if (rules.leastGap() >= rules.preferredGap()) {
            throw new IllegalArgumentException("leastGap must be below preferredGap, or every new node is too close");
        }
        if (rules.disconnectAfterUs() <= rules.periodUs()) {
            throw new IllegalArgumentException("disconnectAfter must be longer than period");
        }
        if (rules.maxDeferUs() >= rules.periodUs()) {
            throw new IllegalArgumentException("maxDefer must be shorter than period, or responses come too late");
        }
        return () -> new ChainAgent(rules);
    }
}
