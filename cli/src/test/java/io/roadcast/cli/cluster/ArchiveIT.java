package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import io.roadcast.cli.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    private static final String NOBODY = "65534";

    @TempDir
    Path folder;

    private Path home;
    private Path unpacked;

    /** As a user other than root. */
    private TestProcess start(Path within, String... words) throws IOException {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            command.addAll(List.of(Tools.find("setpriv"), "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        command.addAll(List.of(words));
        Map<String, String> environment = Map.of(
                "HOME", home.toString(),
                "XDG_DATA_HOME", home.resolve("data").toString(),
                "JAVA_HOME", System.getProperty("java.home"));
        return TestProcess.of("archive", within, environment, command);
    }

    @Test
    void unpackedElsewhereItRunsTheReadmesFirstExampleAndUp() throws Exception {
        String version = System.getProperty("roadcast.version");
        home = Files.createDirectory(folder.resolve("my programs"));
        unpacked = home.resolve("roadcast-" + version);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.copy(Path.of(System.getProperty("roadcast.archive")), home.resolve("archive.tar.gz"));
        start(home, "tar", "xzf", "archive.tar.gz").result();
        String[] readme = Files.readString(unpacked.resolve("README.md")).split("```\n");

        assertThat(start(unpacked, "./roadcast", "--version").result()).isEqualTo("roadcast " + version + "\n");
        assertThat(start(unpacked, "sh", "-c", readme[1]).result()).startsWith(readme[3]);

        TestProcess up = start(home, unpacked.resolve("roadcast").toString(), "up", "--port", "0");
        try {
            Waiting.until("up to print its address", () -> {
                up.checkAlive();
                return up.out().endsWith("\n");
            });
            new WatchedRun(new Http(up.out().strip()), 10).verifyResults();
        } finally {
            up.terminate();
        }
        assertThat(home.resolve("data/roadcast/postgres/data/PG_VERSION")).exists();
    }
}
