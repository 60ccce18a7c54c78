package io.roadcast.core.wire;

/** Bytes are not what they claim to be: damaged, cut short, or of a newer format. */
public final class WireFormatException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public WireFormatException(String message) {
        super(message);
    }

    public WireFormatException(String message, Throwable cause) {
        super(message, cause);
    }
}
