package io.roadcast.core.trace;

import static io.roadcast.core.trace.VehicleIds.FIRST_NAMED_ID;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class VehicleIdsTest {

    @Test
    void aPlainIntegerIsItsOwnId() {
        assertThat(VehicleIds.of(List.of("42", "0", "999999999999999"))).containsExactly(42, 0, FIRST_NAMED_ID - 1);
    }

    @Test
    void otherNamesFollowInNaturalOrder() {
        long[] ids = VehicleIds.of(List.of("car10", "car2", "007", "car02", "-1", "1000000000000000", "car"));
        assertThat(Arrays.stream(ids).map(id -> id - FIRST_NAMED_ID)).containsExactly(6L, 5L, 1L, 4L, 0L, 2L, 3L);
    }
}
