package io.roadcast.core.message;

import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/** The binary form of points and poses. */
final class Places {

    private Places() {}

    static void write(Point point, WireWriter out) {
        out.writeDouble(point.xM());
        out.writeDouble(point.yM());
    }

    static Point readPoint(WireReader in) {
        return new Point(in.readDouble(), in.readDouble());
    }

    static void write(Pose pose, WireWriter out) {
        write(pose.position(), out);
        out.writeDouble(pose.speedMps());
        out.writeDouble(pose.headingDeg());
    }

    static Pose readPose(WireReader in) {
        return new Pose(readPoint(in), in.readDouble(), in.readDouble());
    }
}
