package io.roadcast.core;

/** Something a user gave us is wrong. The message is all they will see: it names the place and the cause. */
public final class BadInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
