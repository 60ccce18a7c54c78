package io.roadcast.protocol.common.regional;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import java.util.List;

/** A protocol that keeps regional alerts alive in {@link Rounds}. */
public interface RegionalProtocol extends Protocol {

    @Override
    default List<HazardKind> hazardKinds() {
        return List.of(HazardKind.REGIONAL);
    }

    @Override
    default List<Parameter<?>> parameters() {
        return Rounds.PARAMETERS;
    }
}
