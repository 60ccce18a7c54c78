package io.roadcast.protocol.bipp;

import io.roadcast.api.RoadPosition;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.bipp.BippMessage.Status;
import io.roadcast.protocol.common.regional.AlertKeeper;
import io.roadcast.protocol.common.regional.AlertMessage;
import io.roadcast.protocol.common.regional.RegionalAlert;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One vehicle's part in one alert: which section it is in, and whether either of its tokens makes it broadcast. */
final class BippKeeper implements AlertKeeper {

    /** A drive through one section in one direction. Tokens last no longer. */
    private record Passage(Section section, boolean forward, Token left, Token right) {}

    private final RegionalAlert alert;
    private final Rounds rounds;
    private final Variant variant;

    /** Frames are judged together at the next round, so the order of their arrival does not matter. */
    private final List<Status> inbox = new ArrayList<>();

    private @Nullable Passage passage;

    /** Where it was when the frames in the inbox were sent. */
    private double lastAlongM;

    BippKeeper(RegionalAlert alert, Rounds rounds, Variant variant) {
        this.alert = alert;
        this.rounds = rounds;
        this.variant = variant;
    }

    @Override
    public void onHeard(Vehicle vehicle, AlertMessage message) {
        ((BippMessage) message).status().ifPresent(inbox::add);
    }

    @Override
    public void onRound(Vehicle vehicle, Consumer<AlertMessage> send) {
        Optional<RoadPosition> position = alert.locate(vehicle);
        boolean operating = alert.letsBroadcast(vehicle, position);
        // With a shorter range, vehicles pass each other between rounds, and nobody can vouch for a side.
        if (operating && position.isPresent() && vehicle.radioRangeM() >= 2 * rounds.strideM()) {
            takeTurn(vehicle, position.get(), send);
        } else {
            if (operating || owesLastBroadcast()) {
                send.accept(new BippMessage(alert, Optional.empty()));
            }
            passage = null;
            // The newest frames may still be of use when it comes in.
            long newestUs = inbox.stream().mapToLong(Status::sentUs).reduce(0, Math::max);
            inbox.removeIf(heard -> heard.sentUs() < newestUs);
        }
    }

    /** Figure 10, for both tokens. */
    private void takeTurn(Vehicle vehicle, RoadPosition position, Consumer<AlertMessage> send) {
        Moment now = new Moment(
                vehicle.id(),
                vehicle.nowUs(),
                position.alongM(),
                position.forward(),
                vehicle.radioRangeM(),
                vehicle.radioLatencyUs(),
                rounds);
        Passage current = passageAt(position);
        inbox.removeIf(
                heard -> !current.section().holds(heard.stretch(), heard.alongM()) || !sweptUpToHere(heard, now));
        Token left = current.left();
        Token right = current.right();
        left.receive(inbox, now, lastAlongM);
        right.receive(inbox, now, lastAlongM);
        boolean leftDue = left.isDue(now, right);
        boolean rightDue = right.isDue(now, left);
        if (leftDue || rightDue || left.owesReply(inbox, now) || right.owesReply(inbox, now)) {
            Status status = new Status(
                    now.vehicle(),
                    now.timeUs(),
                    position.stretch().id(),
                    now.alongM(),
                    left.send(now),
                    right.send(now));
            send.accept(new BippMessage(alert, Optional.of(status)));
        }
        passage = current;
        lastAlongM = now.alongM();
        inbox.clear();
    }

    /** Not so for a frame that came round a block, or is so old that an unwarned vehicle may have got in between. */
    private boolean sweptUpToHere(Status heard, Moment now) {
        long staleUs = Math.max(0, now.timeUs() - rounds.periodUs() - heard.sentUs());
        return Math.abs(heard.alongM() - lastAlongM) + rounds.maxDriveM(staleUs)
                <= now.rangeM() + RegionalAlert.TOLERANCE_M;
    }

    private Passage passageAt(RoadPosition position) {
        if (passage != null
                && passage.forward() == position.forward()
                && passage.section().holds(position.stretch().id(), position.alongM())) {
            return passage;
        }
        lastAlongM = position.alongM();
        Section section = Section.around(position, alert.region());
        return new Passage(
                section, position.forward(), new Token(section.left(), variant), new Token(section.right(), variant));
    }

    /** A guard that has stepped over the operating radius between two rounds has yet to sweep all that it owes. */
    private boolean owesLastBroadcast() {
        return passage != null
                && (passage.left().guardsShortOfEdge(lastAlongM)
                        || passage.right().guardsShortOfEdge(lastAlongM));
    }
}
