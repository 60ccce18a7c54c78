package io.roadcast.protocol.spanning;

/** A direction along the road, relative to one vehicle's heading. */
enum Side {
    FORWARD(1),
    BACKWARD(-1);

    final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    Side opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }
}
