package io.roadcast.core.input.sumo;

import io.roadcast.core.input.sumo.NetFile.NetLane;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads bus stops and the like, and the stops that vehicles make. */
final class Stops {

    static final int ANY_LANE = -1;
    static final long NO_TIME = -1;

    /** A stretch of a lane, in SUMO's numbers. */
    record Berth(String edge, int lane, double startM, double endM) {}

    /** A stop that does not halt is still on the way of a trip. */
    record Stop(Place place, Berth berth, boolean halts, long durationMs, long untilMs) {}

    private static final List<String> KINDS =
            List.of("busStop", "trainStop", "containerStop", "chargingStation", "parkingArea");

    /** The length that SUMO gives a stop with no start. */
    private static final double POINT_M = 0.2;

    private final Map<String, Map<String, Berth>> berthsByKind = new HashMap<>();
    private final Streets streets;
    private final Omissions omissions;

    Stops(Streets streets, Omissions omissions) {
        this.streets = streets;
        this.omissions = omissions;
    }

    void readBerth(Element element) {
        NetLane lane = laneOf(element);
        double endM = positionM(element, "endPos", lane, lane.lengthM());
        element.define(
                berths(element.kind()),
                new Berth(lane.edge(), lane.index(), Math.min(endM, positionM(element, "startPos", lane, 0)), endM));
    }

    /** The stops directly within an element. */
    List<Stop> in(Element parent) {
        return parent.children("stop").stream().map(this::read).toList();
    }

    private Map<String, Berth> berths(String kind) {
        String key = kind.equalsIgnoreCase("trainStop") ? "busstop" : kind.toLowerCase(Locale.ROOT);
        return berthsByKind.computeIfAbsent(key, unused -> new HashMap<>());
    }

    private Stop read(Element stop) {
        long durationMs = stop.has("duration") ? stop.signedTimeMs("duration") : NO_TIME;
        long untilMs = stop.has("until") ? stop.signedTimeMs("until") : NO_TIME;
        boolean parks =
                stop.has("parkingArea") || stop.keyword("parking", "").equals("opportunistic") || stop.flag("parking");
        boolean halts = false;
        if (parks) {
            omissions.note(stop.place(), "a stop off the road is passed by, since halting would block the lane");
        } else if (stop.number("speed", 0, 1e6, 0) > 0) {
            omissions.note(stop.place(), "a waypoint is passed at the usual speed");
        } else if (durationMs < 0 && untilMs < 0) {
            omissions.note(stop.place(), "a stop with neither duration nor until is passed by");
        } else {
            halts = true;
        }
        return new Stop(stop.place(), berthOf(stop), halts, Math.max(0, durationMs), Math.max(NO_TIME, untilMs));
    }

    private Berth berthOf(Element stop) {
        for (String kind : KINDS) {
            if (stop.has(kind)) {
                Berth berth = berths(kind).get(stop.text(kind));
                if (berth == null) {
                    throw stop.unknown(kind, stop.text(kind), berths(kind).keySet());
                }
                return berth;
            }
        }
        boolean anyLane = stop.has("edge") && !stop.has("lane");
        NetLane lane = anyLane
                ? Objects.requireNonNull(streets.net.edges.get(streets.known(stop, stop.text("edge"))))
                        .lanes()
                        .get(0)
                : laneOf(stop);
        double endM = positionM(stop, "endPos", lane, lane.lengthM());
        double startM = Math.min(endM, positionM(stop, "startPos", lane, Math.max(0, endM - POINT_M)));
        return new Berth(lane.edge(), anyLane ? ANY_LANE : lane.index(), startM, endM);
    }

    private NetLane laneOf(Element element) {
        NetLane lane = streets.net.lanes.get(element.text("lane"));
        if (lane == null) {
            throw element.unknown("lane", element.text("lane"), streets.net.lanes.keySet());
        }
        return lane;
    }

    private double positionM(Element element, String name, NetLane lane, double otherwiseM) {
        double givenM = element.has(name) ? element.coordinateM(name) : otherwiseM;
        if (Math.abs(givenM) > lane.lengthM() + POINT_M && !element.flag("friendlyPos")) {
            omissions.note(element.place(), "a stop beyond an end of its lane is moved onto the lane");
        }
        return Math.max(0, Math.min(lane.lengthM(), givenM < 0 ? lane.lengthM() + givenM : givenM));
    }
}
