package io.roadcast.metrics.control;

/** Another part of the cluster is missing. The message is for the user, who may try again. */
public final class UnavailableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    UnavailableException(String message) {
        super(message);
    }
}
