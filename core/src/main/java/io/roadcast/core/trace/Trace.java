package io.roadcast.core.trace;

import java.util.Comparator;
import java.util.List;

/** The tracks of all recorded vehicles, sorted by id. */
public record Trace(List<Track> tracks) {

    public Trace {
        tracks = tracks.stream().sorted(Comparator.comparingLong(Track::id)).toList();
        for (int i = 1; i < tracks.size(); i++) {
            if (tracks.get(i).id() == tracks.get(i - 1).id()) {
                throw new IllegalArgumentException(
                        "two tracks have the id " + tracks.get(i).id());
            }
        }
    }
}
