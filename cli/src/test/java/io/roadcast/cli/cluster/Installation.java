package io.roadcast.cli.cluster;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** Topics and a database that no other test uses. */
public record Installation(String bootstrapServers, String prefix, String jdbcUrl, String password) {

    /** The Spring arguments that make any service a part of it, followed by more. */
    public List<String> arguments(String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                "--spring.kafka.bootstrap-servers=" + bootstrapServers,
                "--roadcast.kafka.prefix=" + prefix,
                "--spring.datasource.url=" + jdbcUrl,
                "--spring.datasource.username=" + EmbeddedPostgres.USER,
                "--spring.datasource.password=" + password));
        arguments.addAll(List.of(more));
        return arguments;
    }

    /** The caller closes it. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(jdbcUrl, EmbeddedPostgres.USER, password);
    }

    /** The caller closes it. */
    public Admin admin() {
        return Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers));
    }
}
