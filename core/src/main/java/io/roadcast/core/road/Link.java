package io.roadcast.core.road;

import io.roadcast.api.Point;

/**
 * One open direction of a segment. Its line runs in the direction of travel.
 *
 * @param id its index in {@link RoadNetwork#links()}
 */
public record Link(int id, Segment segment, int fromNode, int toNode, Polyline line, int lanes) {

    public static final double LANE_WIDTH_M = 3.5;

    public RoadAttributes road() {
        return segment.road();
    }

    public double lengthM() {
        return line.lengthM();
    }

    public double startHeadingDeg() {
        return line.headingDeg(0);
    }

    public double endHeadingDeg() {
        return line.headingDeg(line.pieceCount() - 1);
    }

    /** How far the right kerb is from the centre line. A one-way road straddles its line. */
    public double kerbOffsetM() {
        return lanes * LANE_WIDTH_M / (road().oneWay() ? 2 : 1);
    }

    /** The middle of a lane, where lane 0 is at the right kerb. */
    public Point lanePointAt(int lane, double distanceM) {
        return line.pointAt(distanceM, laneOffsetM(lane));
    }

    public LanePiece lanePieceAt(int lane, double distanceM) {
        return line.pieceAround(distanceM, laneOffsetM(lane));
    }

    private double laneOffsetM(int lane) {
        return kerbOffsetM() - (lane + 0.5) * LANE_WIDTH_M;
    }

    /** Whether the other link is this one's segment, driven the other way. */
    public boolean isReverseOf(Link other) {
        return segment.id() == other.segment.id() && id != other.id;
    }
}
