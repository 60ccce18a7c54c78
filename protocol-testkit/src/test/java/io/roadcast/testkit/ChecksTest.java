package io.roadcast.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Protocol;
import io.roadcast.protocol.runtime.Protocols;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChecksTest {

    private static Scene convoy(Protocol protocol) {
        return new Scene(protocol)
                .duration(1)
                .set("radio.latency=10 ms")
                .vehicle(1, 240, 30)
                .vehicle(2, 160, 30)
                .vehicle(3, 80, 30)
                .vehicle(4, 0, 30)
                .hazard(1, protocol.hazardKinds().get(0), 0.2);
    }

    static Stream<Protocol> sound() {
        return Stream.concat(Stream.of(new Relaying()), Protocols.installed().stream())
                .filter(protocol ->
                        !protocol.hazardKinds().isEmpty() && !protocol.name().equals("none"));
    }

    @ParameterizedTest
    @MethodSource("sound")
    void aSoundProtocolPassesBoth(Protocol protocol) {
        assertThatCode(convoy(protocol)::assertDeterministic).doesNotThrowAnyException();
        assertThatCode(convoy(protocol)::assertSurvivesHandOver).doesNotThrowAnyException();
    }

    @Test
    void theContendedRadioIsNotHeldAgainstAProtocol() {
        assertThatCode(convoy(new Relaying()).set("radio.model=80211p").set("radio.nakagami=3")::assertSurvivesHandOver)
                .doesNotThrowAnyException();
    }

    static Stream<Arguments> unrepeatable() {
        return Stream.of(
                arguments(new Flawed.Chance(), "waitUs\\(Flawed.java:\\d+\\) calls Math.random. Use vehicle.random"),
                arguments(new Flawed.CoarseClock(), "calls System.currentTimeMillis. Use vehicle.nowUs"),
                arguments(new Flawed.InexactMath(), "calls Math.pow.* StrictMath"),
                arguments(new Flawed.StaticCounter(), "changes the static field count"),
                arguments(new Flawed.StaticSet(), "StaticSet.SEEN \\(TreeSet\\) is static and can change"),
                arguments(new Flawed.StaticArray(), "(?s)a later run: vehicle 2 sends.*StaticArray.COUNT"),
                arguments(new Flawed.HashOrder(), "calls Set.iterator. Hash order"),
                arguments(new Flawed.IdentityHash(), "(?s)Broadcast number 2 differs.*Look for hashCode"));
    }

    @ParameterizedTest
    @MethodSource("unrepeatable")
    void whatCannotBeRepeatedFailsWithItsCause(Protocol protocol, String cause) {
        assertThatThrownBy(convoy(protocol)::assertDeterministic)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("protocol 'relaying' is not deterministic")
                .hasMessageFindingMatch(cause);
    }

    static Stream<Arguments> uncopyable() {
        return Stream.of(
                arguments(new Flawed.Shared(), "(?s)does not survive.*Own.all \\(ArrayList\\) is shared between"),
                arguments(new Flawed.SameObject(), "(?s)does not survive.*copied: vehicle 2 sends.*Look for =="),
                arguments(new Flawed.Lambda(), "an agent cannot hold a .*in the field rule"),
                arguments(new Flawed.OwnThread(), "an agent cannot hold a java.lang.Thread.*in the field worker"),
                arguments(new Flawed.StaticCounter(), "(?s)is not deterministic.*changes the static field count"));
    }

    @ParameterizedTest
    @MethodSource("uncopyable")
    void whatACopyChangesFailsWithItsCause(Protocol protocol, String cause) {
        assertThatThrownBy(convoy(protocol)::assertSurvivesHandOver)
                .isInstanceOf(AssertionError.class)
                .hasMessageFindingMatch(cause);
    }

    @Test
    void aSceneInWhichNothingIsSentProvesNothing() {
        Scene quiet = new Scene(new Relaying())
                .vehicle(1, 0)
                .hazard(1, HazardKind.ACCIDENT, 2)
                .duration(0.1);

        assertThatThrownBy(quiet::assertDeterministic).hasMessageContaining("would prove nothing");
        assertThatThrownBy(quiet::assertSurvivesHandOver).hasMessageContaining("would prove nothing");
    }
}
