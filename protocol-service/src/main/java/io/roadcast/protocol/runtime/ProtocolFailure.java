package io.roadcast.protocol.runtime;

/** A protocol threw, or broke a rule of the API. It ends the run, and says where and why. */
public final class ProtocolFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    ProtocolFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
