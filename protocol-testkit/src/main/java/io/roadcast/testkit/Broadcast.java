package io.roadcast.testkit;

import io.roadcast.api.Message;

/** A message, and when its sender handed it to the radio. */
public record Broadcast(long senderId, long atUs, Message message) {}
