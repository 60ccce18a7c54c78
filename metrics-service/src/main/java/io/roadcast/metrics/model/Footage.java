package io.roadcast.metrics.model;

import io.roadcast.core.film.Flash;
import io.roadcast.core.film.Name;
import io.roadcast.core.film.Picture;
import io.roadcast.core.film.Shot;
import io.roadcast.core.film.Story;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToIntFunction;

/** What has happened in a zone since the last frame of its film. */
record Footage(List<Flash> flashes, Story story, List<Name> names) {

    static Footage empty() {
        return new Footage(new ArrayList<>(), Story.empty(), new ArrayList<>());
    }

    void add(Outcome outcome) {
        var due = outcome.due();
        story.verdicts()
                .add(new Story.Verdict(
                        due.vehicle(),
                        due.hazard(),
                        due.dueUs(),
                        Picture.toDm(due.xM()),
                        Picture.toDm(due.yM()),
                        outcome.notified()));
    }

    /** @param moreMarks what scoring knows of a vehicle */
    Shot toShot(long number, long atUs, Picture picture, LongToIntFunction moreMarks) {
        byte[] marks = picture.marks().clone();
        for (int row = 0; row < marks.length; row++) {
            marks[row] = (byte) (marks[row] | moreMarks.applyAsInt(picture.ids()[row]));
        }
        // Ledgers are settled in another order after a restore.
        story.verdicts()
                .sort(Comparator.comparingLong(Story.Verdict::vehicle).thenComparingLong(Story.Verdict::hazard));
        return new Shot(
                number,
                atUs,
                new Picture(picture.ids(), picture.xDm(), picture.yDm(), picture.headings(), marks, picture.hazards()),
                flashes,
                story,
                names);
    }

    void write(WireWriter out) {
        out.writeList(flashes, Flash::write);
        story.write(out);
        out.writeList(names, Name::write);
    }

    static Footage read(WireReader in) {
        return new Footage(in.readList(Flash::read), Story.read(in), in.readList(Name::read));
    }
}
