package io.roadcast.core.input.trace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import io.roadcast.core.trace.Track;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Reads traces from a file without an extension, as a server does. A tilde ends a line. */
abstract class TraceFiles {

    static final long SECOND = 1_000_000;

    @TempDir
    Path folder;

    /** Those of the last reading. */
    final List<String> warnings = new ArrayList<>();

    List<Track> read(String content) throws IOException {
        return read(content.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    List<Track> read(byte[] content) throws IOException {
        warnings.clear();
        return TraceReader.read(Files.write(folder.resolve("asset"), content), Optional.empty(), warnings::add)
                .tracks();
    }

    void assertRefused(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("asset")
                .hasMessageContaining(message);
    }

    /** All that a run sees of each row. */
    static List<List<?>> rowsOf(List<Track> tracks) {
        List<List<?>> rows = new ArrayList<>();
        for (Track track : tracks) {
            IntStream.range(0, track.rowCount())
                    .mapToLong(track::timeUs)
                    .forEach(us -> rows.add(List.of(
                            track.id(),
                            track.name(),
                            us,
                            track.positionAt(us),
                            track.speedAt(us),
                            track.headingAt(us),
                            track.rangeBackwardAt(us))));
        }
        return rows;
    }
}
