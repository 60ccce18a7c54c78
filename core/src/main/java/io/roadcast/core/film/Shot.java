package io.roadcast.core.film;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** A zone's part of one frame of the film: how things stand, and what has happened since the frame before. */
public record Shot(long number, long atUs, Picture picture, List<Flash> flashes, Story story, List<Name> names) {

    public void write(WireWriter out) {
        out.writeLong(number);
        out.writeLong(atUs);
        picture.write(out);
        out.writeList(flashes, Flash::write);
        story.write(out);
        out.writeList(names, Name::write);
    }

    public static Shot read(WireReader in) {
        return new Shot(
                in.readLong(),
                in.readLong(),
                Picture.read(in),
                in.readList(Flash::read),
                Story.read(in),
                in.readList(Name::read));
    }
}
