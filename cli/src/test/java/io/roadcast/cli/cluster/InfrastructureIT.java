package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.radio.app.RadioApplication;
import io.roadcast.vehicle.app.VehicleApplication;
import java.sql.Connection;
import java.sql.SQLException;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;

class InfrastructureIT {

    private final Infrastructure infrastructure = Infrastructure.shared();

    @Test
    void topicsOutliveARestartOfTheBroker() throws Exception {
        Installation installation = infrastructure.newInstallation();
        InProcessServices.start(installation.arguments(), RadioApplication.builder(), VehicleApplication.builder())
                .close();

        infrastructure.restartKafka(() -> {});

        try (Admin admin = installation.admin()) {
            assertThat(admin.listTopics().names().get()).contains(installation.prefix() + ".radio");
        }
    }

    @Test
    void aTableOutlivesARestartAndBelongsToOneInstallation() throws Exception {
        Installation one = infrastructure.newInstallation();
        Installation other = infrastructure.newInstallation();
        execute(one, "CREATE TABLE kept ()");

        infrastructure.restartPostgres(() -> assertThatThrownBy(one::connect).isInstanceOf(SQLException.class));

        execute(one, "TABLE kept");
        assertThatThrownBy(() -> execute(other, "TABLE kept")).hasMessageContaining("does not exist");
    }

    private static void execute(Installation installation, String sql) throws SQLException {
        try (Connection connection = installation.connect()) {
            connection.createStatement().execute(sql);
        }
    }
}
