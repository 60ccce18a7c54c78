package io.roadcast.protocol.wam;

import io.roadcast.api.Message;
import io.roadcast.api.Point;

/** A BSM. It holds only what local networks use; its size also stands for the speed and the vehicle's status. */
record BasicSafetyMessage(long host, Point position, Course course, int sizeBytes) implements Message {}
