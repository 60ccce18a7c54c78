package io.roadcast.api;

/** The part of a protocol that runs in one vehicle. */
public interface Agent {}
