package io.roadcast.protocol.common;

import io.roadcast.api.Point;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;

/** The script of one vehicle. Its speed and heading follow from where it is told to be. */
public final class Car {

    private final TrackBuilder track;
    private double atS;
    private Point place;
    private double eastMps;
    private double northMps;

    Car(long id, double atS, Point place) {
        track = Track.builder(id, Long.toString(id));
        this.atS = atS;
        this.place = place;
        addRow();
    }

    /** From its last place on, it drives east at this speed, or west if that is negative. */
    public Car east(double speedMps) {
        return drives(speedMps, 0);
    }

    public Car drives(double eastMps, double northMps) {
        this.eastMps = eastMps;
        this.northMps = northMps;
        return this;
    }

    /** It drives on as it does until this time. */
    public Car until(double timeS) {
        place = new Point(place.xM() + eastMps * (timeS - atS), place.yM() + northMps * (timeS - atS));
        atS = timeS;
        addRow();
        return this;
    }

    public Car isHazard(String entryName) {
        track.hazard(entryName);
        return this;
    }

    Track drivenUntil(double endS) {
        if (atS < endS) {
            until(endS);
        }
        return track.build();
    }

    private void addRow() {
        track.row(Math.round(atS * 1e6), place.xM(), place.yM());
    }
}
