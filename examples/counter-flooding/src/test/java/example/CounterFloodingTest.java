package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.roadcast.api.HazardKind;
import io.roadcast.testkit.Recording;
import io.roadcast.testkit.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

class CounterFloodingTest {
    // Four cars drive east, 80 m apart. After 1 s, the first has an accident.
    private final Scene convoy = new Scene(new CounterFlooding())
            .radioRange(100)
            .vehicle(1, 240, 25)
            .vehicle(2, 160, 25)
            .vehicle(3, 80, 25)
            .vehicle(4, 0, 25)
            .hazard(1, HazardKind.ACCIDENT, 1);

    @Test
    void theAlarmTravelsBackHopByHop() {
        Recording run = convoy.run();

        assertEquals(List.of(2L, 3L, 4L), run.warned());
        assertEquals(3, run.noticeOf(4).hops());
    }

    @Test
    void ofTwoCarsSideBySideOnlyOneRepeats() {
        Recording run = convoy.vehicle(5, 160, 25).set("protocol.enough=2").run();

        assertEquals(List.of(), run.incidents());
        assertEquals(4, run.broadcasts().size());
    }

    @Test
    void itGivesTheSameResultOnAnyMachine() {
        convoy.assertDeterministic();
        convoy.assertSurvivesHandOver();
    }
}
