package io.roadcast.core.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.trace.Track;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LargeTraceTest extends TraceFiles {

    @Test
    void rowsInAnyOrderReadTheSameFromDiskAndLeaveNoFile() throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < 3000; row++) {
            rows.add(row / 7 + ",car" + row % 7 + "," + random.nextInt(99) + ",0,,5," + row);
        }
        String header = "time,id,x,y,speed,heading,range_backward\n";
        List<Track> fromHeap = read(header + String.join("\n", rows));
        rows.addAll(List.copyOf(rows.subList(0, 100)));
        Collections.shuffle(rows, random);
        Path spools = Files.createDirectory(folder.resolve("spools"));
        assertThat(rowsOf(readWithLittleRoom(header + String.join("\n", rows), spools)))
                .isEqualTo(rowsOf(fromHeap));
        assertThat(spools).isEmptyDirectory();
    }

    @Test
    void aFolderWithoutRoomIsNotBlamedOnTheTrace() {
        assertThatThrownBy(() -> readWithLittleRoom("time,id,x,y\n" + "0,a,0,0\n".repeat(999), folder.resolve("gone")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("gone, which is full or cannot be written")
                .hasMessageContaining("java.io.tmpdir");
    }

    /** The tracks take 28 MB. */
    @Test
    void aTraceMayBeLargerThanTheHeap() throws IOException, InterruptedException {
        Path file = folder.resolve("large.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,id,x,y,range_forward\n");
            for (int row = 500_000 - 1; row >= 0; row--) {
                out.write(row / 100 + "," + row % 100 + "," + row / 100 + ",0,\n");
            }
        }
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx12m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SumOfX.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).endsWith("450050.0");
        assertThat(java.waitFor()).isZero();
    }

    private List<Track> readWithLittleRoom(String content, Path spools) throws IOException {
        Path file = Files.writeString(folder.resolve("cars.csv"), content);
        return TraceReader.read(file, Optional.empty(), new Spool.Room(spools, 500), warnings::add)
                .tracks();
    }

    static final class SumOfX {
        public static void main(String[] arguments) {
            System.out.print(TraceReader.read(Path.of(arguments[0]), Optional.empty(), warning -> {}).tracks().stream()
                    .mapToDouble(track -> track.positionAt(4_500_500_000L).xM())
                    .sum());
        }
    }
}
