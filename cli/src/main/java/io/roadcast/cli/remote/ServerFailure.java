package io.roadcast.cli.remote;

import java.net.HttpURLConnection;

/** The server could not be reached, or could not do the work. The message is all that the user needs. */
public final class ServerFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final boolean passing;
    private final int httpStatus;

    ServerFailure(String message, boolean passing) {
        this(message, passing, 0);
    }

    ServerFailure(String message, boolean passing, int httpStatus) {
        super(message);
        this.httpStatus = httpStatus;
        this.passing = passing;
    }

    boolean isNotFound() {
        return httpStatus == HttpURLConnection.HTTP_NOT_FOUND;
    }

    boolean isConflict() {
        return httpStatus == HttpURLConnection.HTTP_CONFLICT;
    }

    /** Whether the same request may succeed later. */
    boolean isPassing() {
        return passing;
    }
}
