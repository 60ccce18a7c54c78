package io.roadcast.metrics.api;

import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.Run;
import java.util.UUID;
import org.springframework.http.HttpStatus;

/** A request that is turned down. The message is for the user. */
final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal unknown(String kind, String id) {
        return new Refusal(HttpStatus.NOT_FOUND, "there is no " + kind + " with the id \"" + id + '"');
    }

    static Run runOrUnknown(ResultStore results, String id) {
        return results.find(idOrUnknown("run", id)).orElseThrow(() -> unknown("run", id));
    }

    /** What is not an id at all is as unknown as any other. */
    static UUID idOrUnknown(String kind, String id) {
        try {
            return UUID.fromString(id);
        } catch (IllegalArgumentException e) {
            throw unknown(kind, id);
        }
    }
}
