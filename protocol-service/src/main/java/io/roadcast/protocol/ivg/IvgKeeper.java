package io.roadcast.protocol.ivg;

import io.roadcast.api.RoadPosition;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.regional.AlertKeeper;
import io.roadcast.protocol.common.regional.AlertMessage;
import io.roadcast.protocol.common.regional.RegionalAlert;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An inbound vehicle is the relay of its approach until it hears one that is farther out. */
final class IvgKeeper implements AlertKeeper {

    /** Where an inbound vehicle is. An approach is one direction of a stretch. */
    private record Inbound(long vehicle, int stretch, boolean forward, double distanceM) {

        boolean sharesApproach(Inbound other) {
            return stretch == other.stretch && forward == other.forward;
        }

        boolean isBehind(Inbound other) {
            return distanceM == other.distanceM ? vehicle > other.vehicle : distanceM > other.distanceM;
        }
    }

    /** The relay is missing if the sender is the reporter, and not inbound. */
    private record Geocast(RegionalAlert alert, Optional<Inbound> relay) implements AlertMessage {
        @Override
        public int sizeBytes() {
            return RegionalAlert.SIZE_BYTES + 12;
        }
    }

    private final RegionalAlert alert;

    /** Only the reporter can know without having heard. */
    private boolean heardAny;

    private boolean relaying = true;
    private boolean heardBehind;
    private boolean heardAhead;

    /** As of the last round, which is when what it hears was sent. */
    private @Nullable Inbound self;

    IvgKeeper(RegionalAlert alert) {
        this.alert = alert;
    }

    @Override
    public void onHeard(Vehicle vehicle, AlertMessage message) {
        heardAny = true;
        Inbound sender = ((Geocast) message).relay().orElse(null);
        if (self != null && sender != null && sender.sharesApproach(self)) {
            heardBehind |= sender.isBehind(self);
            heardAhead |= self.isBehind(sender);
        }
    }

    @Override
    public void onRound(Vehicle vehicle, Consumer<AlertMessage> send) {
        Optional<RoadPosition> position = alert.locate(vehicle);
        boolean operating = alert.letsBroadcast(vehicle, position);
        Optional<Inbound> now = position.filter(at -> operating && at.inbound())
                .map(at -> new Inbound(vehicle.id(), at.stretch().id(), at.forward(), at.distanceM()));
        boolean newApproach = self == null || now.isEmpty() || !now.get().sharesApproach(self);
        relaying = newApproach || (!heardBehind && (relaying || heardAhead));
        heardBehind = false;
        heardAhead = false;
        self = now.orElse(null);
        // The reporter drives away from the place, so it has to find the first relay while outbound.
        if (now.isPresent() ? relaying : operating && !heardAny) {
            send.accept(new Geocast(alert, now));
        }
    }
}
