package io.roadcast.metrics.store;

/** What was asked does not fit the present state of things. The message is for the user. */
public final class ConflictException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public ConflictException(String message) {
        super(message);
    }
}
