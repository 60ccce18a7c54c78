package io.roadcast.core.stage;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Nothing;
import io.roadcast.core.stage.Wiring.Feed;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MailboxTest {

    private static final Address RADIO = new Address(Service.RADIO, 0);
    private static final Address VEHICLES = new Address(Service.VEHICLE, 0);

    private static Envelope from(Address sender, long interval) {
        return new Envelope(sender, new Address(Service.PROTOCOL, 0), interval, Nothing.INSTANCE);
    }

    @Test
    void anEarlyEnvelopeWaitsForItsTurnAndStandsInForNoOther() {
        Mailbox mailbox = new Mailbox();
        mailbox.add(from(RADIO, 9));
        mailbox.add(from(VEHICLES, 4));
        assertThat(mailbox.holds(new Feed(RADIO, 4))).isFalse();

        mailbox.add(from(RADIO, 4));

        assertThat(mailbox.take(new Feed(RADIO, 4))).isEqualTo(from(RADIO, 4));
        assertThat(mailbox.holds(new Feed(RADIO, 9))).isTrue();
    }

    @Test
    void aRepeatIsDroppedWhetherItsOriginalIsWaitingOrTakenEvenAfterARestore() {
        Mailbox original = new Mailbox();
        LongStream.of(3, 0, 1).forEach(interval -> original.add(from(RADIO, interval)));
        original.take(new Feed(RADIO, 0));
        Mailbox restored = WireReader.parse(WireWriter.bytesOf(original::save), in -> {
            Mailbox mailbox = new Mailbox();
            mailbox.restore(in);
            return mailbox;
        });

        for (Mailbox mailbox : List.of(original, restored)) {
            assertThat(LongStream.range(0, 5).filter(interval -> mailbox.add(from(RADIO, interval))))
                    .containsExactly(2L, 4L);
        }
    }
}
