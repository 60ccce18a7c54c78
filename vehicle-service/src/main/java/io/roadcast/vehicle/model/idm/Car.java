package io.roadcast.vehicle.model.idm;

import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.message.Leg;
import io.roadcast.core.road.LanePiece;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/** One of a zone's own vehicles: its {@link Body}, and what only its driver knows. */
public final class Car {

    static final long NEVER = Long.MIN_VALUE;
    static final int NO_TRIP = -1;

    final Body body;
    final Itinerary itinerary;
    final int tripIndex;
    final @Nullable Trip trip;
    final Alertness alertness = new Alertness();
    final Decision next = new Decision();

    long departedUs;
    double drivenM;
    double accelerationMps2;
    long standingUs;

    /** How long it has stood before a line that it wants to cross, while no light held it. */
    long waitingUs;

    long changedLanesUs;
    long wreckedUs;

    /** When it caught sight of a danger that it has not yet got over. */
    long startledUs = NEVER;

    /** Whether the vehicle ahead was hidden by fog in the last step. */
    boolean blind;

    /** That of the last claimed way that it entered. Ways ahead with the same one belong to a row that it is within. */
    long enteredTicket = NEVER;

    int stopsDone;
    long leavesStopUs = NEVER;

    // The last step's movement, to the millimetre so that a recording gives it back exactly.
    private double startXM;
    private double startYM;
    private double startSpeedMps;
    private double startHeadingDeg;
    private double xM;
    private double yM;
    private @Nullable LanePiece piece;
    private int pieceLane;
    int nextZone;

    Car(Town town, Body body, Itinerary itinerary, int tripIndex) {
        this.body = body;
        this.itinerary = itinerary;
        this.tripIndex = tripIndex;
        trip = tripIndex == NO_TRIP ? null : town.demand.trips().get(tripIndex);
    }

    public long id() {
        return body.id;
    }

    /** The index of the hazard entry that it plays, or -1. */
    public int hazard() {
        return body.hazard;
    }

    public boolean isWrecked() {
        return body.wrecked;
    }

    /** Makes it play a hazard entry. Call it only between two steps. */
    public void recast(Town town, int hazard) {
        body.hazard = hazard;
        body.driver = town.drivers.of(body.id, body.type, hazard);
    }

    /** Fills in where it went in this step. */
    public void describe(Leg leg) {
        leg.startXM = startXM;
        leg.startYM = startYM;
        leg.endXM = xM;
        leg.endYM = yM;
        leg.speedMps = startSpeedMps;
        leg.headingDeg = startHeadingDeg;
        leg.nextZone = nextZone;
    }

    /** Tells it of an accident that it has to know of. That changes nothing until a warning of it arrives. */
    public void noteAccidentAhead(long accident, long atUs, Point place) {
        if (body.driver.complies()) {
            alertness.noteAccidentAhead(accident, atUs, place);
        }
    }

    Trip.@Nullable Stop nextStop() {
        return trip == null || stopsDone == trip.stops().size()
                ? null
                : trip.stops().get(stopsDone);
    }

    Pose pose() {
        double headingDeg = locate().headingDeg();
        return new Pose(new Point(xM, yM), body.speedMps, headingDeg);
    }

    void beginLeg() {
        startHeadingDeg = piece == null ? locate().headingDeg() : piece.headingDeg();
        startXM = xM;
        startYM = yM;
        startSpeedMps = toThousandths(body.speedMps);
    }

    /** Works out its position from its lane. */
    LanePiece locate() {
        Lane lane = body.lane();
        double alongM = body.frontM * lane.shape().lengthM() / lane.lengthM();
        if (piece == null || pieceLane != lane.id() || alongM >= piece.endM()) {
            piece = lane.shape().pieceAround(alongM, 0);
            pieceLane = lane.id();
        }
        xM = toThousandths(piece.xM(alongM));
        yM = toThousandths(piece.yM(alongM));
        return piece;
    }

    /** Adding zero does away with -0. */
    private static double toThousandths(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }

    public void write(WireWriter out) {
        body.write(out);
        itinerary.write(out);
        out.writeInt(tripIndex);
        alertness.write(out);
        out.writeLongs(new long[] {
            departedUs,
            standingUs,
            waitingUs,
            changedLanesUs,
            wreckedUs,
            startledUs,
            stopsDone,
            leavesStopUs,
            enteredTicket
        });
        out.writeDouble(drivenM);
        out.writeDouble(accelerationMps2);
        out.writeBoolean(blind);
    }

    public static Car read(Town town, WireReader in) {
        Body body = Body.read(town, in);
        Car car = new Car(town, body, Itinerary.read(town, body.id, body.driver, in), in.readInt());
        car.alertness.restore(in);
        long[] counts = in.readLongs();
        car.departedUs = counts[0];
        car.standingUs = counts[1];
        car.waitingUs = counts[2];
        car.changedLanesUs = counts[3];
        car.wreckedUs = counts[4];
        car.startledUs = counts[5];
        car.stopsDone = (int) counts[6];
        car.leavesStopUs = counts[7];
        car.enteredTicket = counts[8];
        car.drivenM = in.readDouble();
        car.accelerationMps2 = in.readDouble();
        car.blind = in.readBoolean();
        return car;
    }
}
