package io.roadcast.protocol.common.regional;

import io.roadcast.api.Warning;

/** A broadcast of one regional alert. */
public interface AlertMessage extends Warning {

    RegionalAlert alert();

    @Override
    default long hazardId() {
        return alert().id();
    }
}
