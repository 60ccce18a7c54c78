package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresIT {

    @TempDir
    static Path parent;

    private static Path folder;

    @BeforeAll
    static void create() throws IOException {
        folder = parent.resolve("it's here");
        start(folder).close();
    }

    @Test
    void itWritesThroughAndNeedsAPasswordThatOnlyItsOwnerCanRead() throws Exception {
        try (EmbeddedPostgres postgres = start(folder)) {
            assertThat(ask(postgres, "SHOW fsync")).isEqualTo("on");
            assertThat(ask(postgres, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl("postgres"), "postgres", "wrong"))
                    .hasMessageContaining("password authentication failed");
            assertThat(Files.getPosixFilePermissions(folder.resolve("password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void aServerLeftOnTheFolderIsStoppedEvenIfTheFolderHasMoved() throws Exception {
        Path moved = parent.resolve("moved");
        EmbeddedPostgres abandoned = start(folder);
        Files.move(folder, moved);
        try (EmbeddedPostgres successor = start(moved)) {
            assertThat(ask(successor, "SELECT 1")).isEqualTo("1");
            assertThatThrownBy(() -> DriverManager.getConnection(
                            abandoned.jdbcUrl("postgres"), "postgres", successor.password()))
                    .hasMessageContaining("refused");
        } finally {
            Files.move(moved, folder);
        }
    }

    @Test
    void theServerOfAFolderThatThePidFileWasCopiedFromIsLeftAlone() throws Exception {
        try (EmbeddedPostgres original = start(parent.resolve("original"))) {
            Files.copy(parent.resolve("original/data/postmaster.pid"), folder.resolve("data/postmaster.pid"));
            try (EmbeddedPostgres copy = start(folder)) {
                assertThat(ask(copy, "SELECT 1")).isEqualTo("1");
            }
            assertThat(ask(original, "SELECT 1")).isEqualTo("1");
        }
    }

    @Test
    void aProcessThatHasInheritedTheServersNumberIsLeftAlone() throws Exception {
        Process bystander = new ProcessBuilder("cat").start();
        try {
            Files.writeString(folder.resolve("data/postmaster.pid"), bystander.pid() + "\n" + folder + "/data\n");
            start(folder).close();

            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void dataOfAnotherMajorVersionIsNamedAndKept() throws Exception {
        Path version = folder.resolve("data/PG_VERSION");
        String own = Files.readString(version);
        Files.writeString(version, "15\n");
        try {
            assertThatThrownBy(() -> start(folder))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("written by PostgreSQL 15", "has PostgreSQL " + own.strip());
            assertThat(version).hasContent("15");
        } finally {
            Files.writeString(version, own);
        }
    }

    @Test
    void aFailedStartGivesPostgresOwnReason() throws Exception {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST))) {
            assertThatThrownBy(() -> EmbeddedPostgres.start(folder, busy.getLocalPort()))
                    .hasMessageContaining("Address already in use");
        }
    }

    private static EmbeddedPostgres start(Path folder) throws IOException {
        return EmbeddedPostgres.start(folder, Loopback.freePort());
    }

    private static String ask(EmbeddedPostgres postgres, String sql) throws IOException, SQLException {
        try (Connection connection =
                        DriverManager.getConnection(postgres.jdbcUrl("postgres"), "postgres", postgres.password());
                ResultSet answer = connection.createStatement().executeQuery(sql)) {
            answer.next();
            return answer.getString(1);
        }
    }
}
