package io.roadcast.cli.remote;

/** The server could not be reached, or could not do the work. The message is all that the user needs. */
public final class ServerFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final boolean passing;

    ServerFailure(String message, boolean passing) {
        super(message);
        this.passing = passing;
    }

    /** Whether the same request may succeed later. */
    boolean isPassing() {
        return passing;
    }
}
