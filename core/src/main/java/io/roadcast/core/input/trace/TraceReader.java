package io.roadcast.core.input.trace;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Trace;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads a trace in any of the formats that docs/traces.md describes, and tells them apart by content. */
public final class TraceReader {

    private static final long MAX_BYTES = 100_000_000_000L;
    private static final int HEAD_CHARS = 1 << 16;

    /** Not any angle bracket, as some loggers put them around the names in a CSV header. */
    private static final Pattern XML =
            Pattern.compile("(?i)\\s*+<([?!]|fcd-export|timestep[\\s>]|html|[\\w:.-]++\\s++[\\w:.-]++=)");

    private static final Pattern NS2 = Pattern.compile("(?im)^\\h*+\\$[\\w()]++\\h++(at|set|setdest|set-dist)\\h");
    private static final Pattern NMEA = Pattern.compile("(?m)^\\$G[A-Z](RMC|GGA),");

    /** A killed SUMO leaves its gzip stream unfinished. Only XML shows where the whole rows end. */
    private static final class Cut implements InputFiles.CutShort {
        private boolean allowed = true;
        private @Nullable EOFException found;

        @Override
        public void found(EOFException cause) throws EOFException {
            found = cause;
            if (!allowed) {
                throw cause;
            }
        }

        void forbid() throws EOFException {
            allowed = false;
            if (found != null) {
                throw found;
            }
        }
    }

    private TraceReader() {}

    /**
     * Reads the whole trace, and keeps a large one on disk. Degrees are projected like the map or, without one, around
     * the trace's centre.
     *
     * @throws BadInputException if the file is unreadable, wrong or ambiguous
     * @throws java.io.UncheckedIOException if the temporary folder has no room for it
     */
    public static Trace read(Path file, Optional<Projection> mapProjection, Consumer<String> warnings) {
        return read(file, mapProjection, Spool.Room.ofThisProcess(), warnings);
    }

    static Trace read(Path file, Optional<Projection> map, Spool.Room room, Consumer<String> warnings) {
        Problems problems = new Problems(file, warnings);
        Cut cut = new Cut();
        try (BufferedReader text = TextFiles.open(file, MAX_BYTES, warnings, cut)) {
            String head = head(text);
            if (XML.matcher(head).lookingAt()) {
                return FcdReader.read(text, map, room, problems);
            }
            cut.forbid();
            BufferedReader lines = new BufferedReader(new RowLengthLimit(text, problems));
            if (NS2.matcher(head).find()) {
                return Ns2Reader.read(lines, room, problems);
            }
            if (NMEA.matcher(head).find()) {
                throw problems.inFile("this is an NMEA log; convert it to CSV with the columns time, lat and lon");
            }
            return CsvReader.read(lines, map, room, problems);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        } catch (OutOfMemoryError e) {
            // What was read so far is unreachable by now, so there is room to say so.
            throw problems.here("the trace's vehicles do not fit in the heap of "
                    + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB; give Java more with -Xmx");
        }
    }

    private static String head(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS + 1);
        int count = IOUtils.read(text, head);
        text.reset();
        return new String(head, 0, count);
    }
}
