package io.roadcast.core.film;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/** What a vehicle or a hazard is called, where that is not its id. */
public record Name(long id, String text) {

    public void write(WireWriter out) {
        out.writeLong(id);
        out.writeText(text);
    }

    public static Name read(WireReader in) {
        return new Name(in.readLong(), in.readText());
    }
}
