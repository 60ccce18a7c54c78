package io.roadcast.metrics.control;

/** There is too much work already. The message is for the user, who may try again. */
public final class BusyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BusyException(String message) {
        super(message);
    }
}
