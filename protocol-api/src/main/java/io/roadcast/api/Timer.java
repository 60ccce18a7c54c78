package io.roadcast.api;

/** Names a timer and carries what the agent will need when it runs out. Make it a record or an enum. */
public interface Timer {}
