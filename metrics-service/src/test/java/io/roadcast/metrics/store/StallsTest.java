package io.roadcast.metrics.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Service;
import io.roadcast.transport.RunNews;
import java.util.List;
import org.junit.jupiter.api.Test;

class StallsTest {

    private static final Address VEHICLE = new Address(Service.VEHICLE, 3);
    private static final Address RADIO = new Address(Service.RADIO, 3);
    private static final Address PROTOCOL = new Address(Service.PROTOCOL, 2);

    @Test
    void theCulpritIsTheAwaitedStageThatReportsNoWait() {
        List<RunNews.Wait> waits = List.of(new RunNews.Wait(VEHICLE, PROTOCOL), new RunNews.Wait(PROTOCOL, RADIO));

        assertThat(Stalls.culprit(waits).orElseThrow()).hasToString("radio-service, zone 3");
    }

    @Test
    void nobodyIsBlamedWhenEveryAwaitedStageWaitsToo() {
        assertThat(Stalls.culprit(List.of(new RunNews.Wait(RADIO, PROTOCOL), new RunNews.Wait(PROTOCOL, RADIO))))
                .isEmpty();
    }
}
