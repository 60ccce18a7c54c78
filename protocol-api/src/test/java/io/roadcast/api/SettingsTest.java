package io.roadcast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {

    private static final Parameter<Long> PERIOD =
            Parameter.duration("period", "").byDefault("2 s");
    private static final Parameter<Long> TIMEOUT = Parameter.duration("timeout", "")
            .byDefault("2 × period", settings -> 2 * settings.get(PERIOD))
            .between("1 ms", "1 min");
    private static final Parameter<Double> REACH = Parameter.length("reach", "");
    private static final List<Parameter<?>> ALL = List.of(PERIOD, TIMEOUT, REACH);

    @Test
    void aDerivedDefaultFollowsWhatIsGiven() {
        assertThat(Settings.of(ALL, Map.of()).get(TIMEOUT)).isEqualTo(4_000_000);
        assertThat(Settings.of(ALL, Map.of("period", "3 s")).get(TIMEOUT)).isEqualTo(6_000_000);
        assertThat(Settings.of(ALL, Map.of("timeout", "1 s")).get(TIMEOUT)).isEqualTo(1_000_000);
    }

    @Test
    void aDerivedDefaultIsCheckedToo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.of(ALL, Map.of("period", "40 s")))
                .withMessage("timeout: expected 1 ms to 1 min, found 80 s (its default, 2 × period)");
    }

    @Test
    void aParameterWithNoDefaultMayBeAbsent() {
        Settings settings = Settings.of(ALL, Map.of());
        assertThat(settings.find(REACH)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.get(REACH))
                .withMessage("reach is missing, expected a length such as 70 m");
    }

    @Test
    void anUndeclaredNameIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.of(ALL, Map.of("perod", "1 s")))
                .withMessageStartingWith("perod: unknown parameter");
    }

    @Test
    void aValueIsNeverHandedOutAsAnotherType() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Settings.of(ALL, Map.of()).get(Parameter.integer("period", "")));
    }

    @Test
    void settingsAreEqualWhenTheirValuesAre() {
        assertThat(Settings.of(ALL, Map.of("period", "2000 ms")))
                .isEqualTo(Settings.of(ALL, Map.of()))
                .isNotEqualTo(Settings.of(ALL, Map.of("period", "1 s")));
    }
}
