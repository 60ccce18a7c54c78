package io.roadcast.core.message;

import io.roadcast.core.wire.WireWriter;

/** Says only that the sender has finished an interval. */
public enum Nothing implements Payload {
    INSTANCE;

    static final int TAG = 0;

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        // The tag says it all.
    }
}
