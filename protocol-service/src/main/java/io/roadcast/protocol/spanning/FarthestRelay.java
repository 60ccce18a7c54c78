package io.roadcast.protocol.spanning;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.Alarms;
import java.util.List;
import java.util.function.Supplier;

/** The baseline that differs from {@link FarthestSpanningRelay} in its ranking: by position, whatever the range. */
public final class FarthestRelay implements Protocol {

    @Override
    public String name() {
        return "farthest-relay";
    }

    @Override
    public String description() {
        return "The farthest vehicle that hears an alarm relays it, however short its own range.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Alarms.PAYLOAD, Rules.PERIOD, Rules.LIFETIME, Rules.GUARD, Rules.ANY_COPY_CANCELS);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rules rules = Rules.of(settings, /* countsRanges= */ false, /* probes= */ false);
        return () -> new RelayAgent(rules);
    }
}
