package io.roadcast.vehicle.model;

import io.roadcast.core.message.Leg;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.LanePiece;
import io.roadcast.core.road.LanePlace;
import io.roadcast.core.road.Link;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/** Driving along lanes at a wandering speed, with no regard for other vehicles. */
final class RoadDrive implements Mobility {

    /** Chooses the way on at the end of each link. */
    interface Navigator {

        /**
         * The next link, or null where the vehicle leaves the run.
         *
         * @param linksDone counts this vehicle's choices
         */
        @Nullable
        Link after(Link link, long vehicle, int linksDone);
    }

    /** What the vehicles of one kind have in common. */
    record Style(RunPlan plan, SpeedWander wander, Navigator navigator, RandomStream lanes) {

        Style(RunPlan plan, SpeedWander wander, Navigator navigator) {
            this(plan, wander, navigator, new RandomStream(plan.scenario().seed(), "lane"));
        }
    }

    private final Style style;
    private final long id;
    private final SpeedWander.History speed;
    private Link link;
    private int linksDone;
    private int lane;
    private double alongM;

    // These follow from the link, the lane and the distance along it.
    private LanePiece piece;
    private double pieceEndM;
    private int zone;
    private double xM;
    private double yM;

    RoadDrive(Style style, long id, long speedKey, Link link, int linksDone, double alongM) {
        this.style = style;
        this.id = id;
        this.speed = style.wander().history(speedKey);
        this.link = link;
        this.linksDone = linksDone;
        this.alongM = Math.min(alongM, link.lengthM());
        lane = anyLane();
        locate();
    }

    /** A vehicle that starts in a given lane. */
    RoadDrive(Style style, long id, LanePlace place) {
        this(style, id, id, place.link(), 0, place.alongM());
        lane = place.lane();
        locate();
    }

    @Override
    public void move(long stepStartUs, long stepEndUs, Leg leg) {
        leg.fromUs = stepStartUs;
        leg.untilUs = stepEndUs;
        leg.startXM = xM;
        leg.startYM = yM;
        leg.speedMps = toThousandths(speed.speedMps(stepStartUs));
        leg.headingDeg = piece.headingDeg();

        alongM += leg.speedMps * (stepEndUs - stepStartUs) / 1e6;
        boolean stays = true;
        if (alongM < pieceEndM) {
            place();
        } else {
            stays = followRoad();
            locate();
        }
        leg.endXM = xM;
        leg.endYM = yM;
        leg.nextZone = stays ? zone : Leg.GONE;
    }

    private boolean followRoad() {
        while (alongM > link.lengthM()) {
            Link next = style.navigator().after(link, id, linksDone);
            if (next == null) {
                alongM = link.lengthM();
                return false;
            }
            alongM -= link.lengthM();
            linksDone++;
            boolean sameLanes = next.lanes() == link.lanes();
            link = next;
            lane = sameLanes ? lane : anyLane();
        }
        return true;
    }

    private int anyLane() {
        return style.lanes().below(link.lanes(), id, linksDone);
    }

    private void locate() {
        piece = link.lanePieceAt(lane, alongM);
        pieceEndM = Math.min(piece.endM(), link.lengthM());
        zone = style.plan().zoning().zoneOf(link);
        place();
    }

    private void place() {
        xM = toThousandths(piece.xM(alongM));
        yM = toThousandths(piece.yM(alongM));
    }

    /** Millimetres are short in a recording, and come back from it exactly. Adding zero does away with -0. */
    private static double toThousandths(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }

    @Override
    public void write(WireWriter out) {
        out.writeLong(speed.key);
        out.writeInt(link.id());
        out.writeInt(linksDone);
        out.writeDouble(alongM);
        out.writeInt(lane);
    }

    static RoadDrive read(Style style, long id, WireReader in) {
        RoadDrive drive = new RoadDrive(
                style,
                id,
                in.readLong(),
                style.plan().network().links().get(in.readInt()),
                in.readInt(),
                in.readDouble());
        drive.lane = in.readInt();
        drive.locate();
        return drive;
    }
}
