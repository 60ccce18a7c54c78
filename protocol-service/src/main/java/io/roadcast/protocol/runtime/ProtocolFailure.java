package io.roadcast.protocol.runtime;

/** A protocol threw, or broke a rule of the API. It ends the run, and says where and why. */
public final class ProtocolFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    ProtocolFailure(String protocol, long vehicle, long atUs, Throwable cause) {
        super(
                "protocol '" + protocol + "' failed in vehicle " + vehicle + " at " + atUs / 1e6 + " s: " + root(cause),
                cause);
    }

    private static Throwable root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : root(cause);
    }
}
