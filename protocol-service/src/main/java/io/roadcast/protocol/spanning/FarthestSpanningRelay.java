package io.roadcast.protocol.spanning;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.Alarms;
import java.util.List;
import java.util.function.Supplier;

/** The accident warning of Roccetti, Marfia and Amoroso. */
public final class FarthestSpanningRelay implements Protocol {

    private static final Parameter<Boolean> PROBE = Parameter.flag(
                    "probe",
                    "Whether all who span as far as the best relay forward too, for vehicles that the Oracle cannot"
                            + " find. The paper's protocol does not.")
            .byDefault("true");

    @Override
    public String name() {
        return "farthest-spanning-relay";
    }

    @Override
    public String description() {
        return "Vehicles learn their ranges over the air, and the one whose signal ends farthest relays an alarm.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Alarms.PAYLOAD, Rules.PERIOD, Rules.LIFETIME, Rules.GUARD, Rules.ANY_COPY_CANCELS, PROBE);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rules rules = Rules.of(settings, /* countsRanges= */ true, settings.get(PROBE));
        return () -> new RelayAgent(rules);
    }
}
