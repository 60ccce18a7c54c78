package io.roadcast.api;

/**
 * Where a vehicle is on the roads around a place.
 *
 * @param alongM how far it is from the stretch's start
 * @param forward whether it faces the stretch's end
 * @param distanceM how far it is from the place, along roads
 * @param inbound whether driving on brings it nearer to the place
 */
public record RoadPosition(Stretch stretch, double alongM, boolean forward, double distanceM, boolean inbound) {}
