package io.roadcast.api;

/** What makes a hazard dangerous, and so where the endangered vehicles are. */
public enum HazardKind {
    /** A vehicle much faster than the traffic. It endangers those ahead of it. */
    SPEEDING,
    /** A slow or stopped vehicle. It endangers those behind it. */
    SLOW,
    /** Something that happens to a vehicle at one moment. It endangers those who head towards it. */
    ACCIDENT,
    /** Something that stays at a place for a time, such as ice on a bridge. It endangers all who come near. */
    REGIONAL,
    /** An ambulance or the like, in a hurry. Those ahead of it should make way. */
    EMERGENCY
}
