package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs that some tests need. */
public final class Tools {
    private Tools() {}

    /**
     * The program that {@code -Droadcast.NAME} gives, or the first on the PATH. Without one the test is skipped, or
     * fails if {@code -Droadcast.tools=required}.
     */
    public static String find(String name, String... otherNames) {
        Optional<File> found = Optional.ofNullable(System.getProperty("roadcast." + name))
                .map(File::new)
                .or(() -> Stream.concat(Stream.of(name), Stream.of(otherNames))
                        .flatMap(each -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> new File(folder, each)))
                        .filter(File::canExecute)
                        .findFirst());
        String problem = name + " is not on the PATH, and -Droadcast." + name + " is not set";
        if ("required".equals(System.getProperty("roadcast.tools"))) {
            assertThat(found).as(problem).isPresent();
        }
        assumeTrue(found.isPresent(), problem);
        return found.orElseThrow().getPath();
    }
}
