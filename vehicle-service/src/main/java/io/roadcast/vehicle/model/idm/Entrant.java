package io.roadcast.vehicle.model.idm;

import io.roadcast.core.demand.Trip;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/** A vehicle that has been due to set out since some time, on the first road of its itinerary. */
record Entrant(Car car, Trip.Start start, long dueUs) {

    void write(WireWriter out) {
        car.write(out);
        out.writeInt(start.lane());
        out.writeDouble(start.frontM());
        out.writeDouble(start.speedMps());
        out.writeLong(dueUs);
    }

    static Entrant read(Town town, WireReader in) {
        return new Entrant(
                Car.read(town, in), new Trip.Start(in.readInt(), in.readDouble(), in.readDouble()), in.readLong());
    }

    /** Where its front will be: as asked, but with its back on the road and its front before the line. */
    double frontM() {
        double roadM = car.itinerary.road(0).lengthM();
        double askedM = start.frontM() < 0 ? roadM + start.frontM() : start.frontM();
        return Math.min(Math.max(askedM, car.body.lengthM()), Math.max(roadM / 2, roadM - 1));
    }
}
