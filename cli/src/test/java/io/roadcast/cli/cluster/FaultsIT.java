package io.roadcast.cli.cluster;

import static io.roadcast.core.stage.Service.METRICS;
import static io.roadcast.core.stage.Service.PROTOCOL;
import static io.roadcast.core.stage.Service.RADIO;
import static io.roadcast.core.stage.Service.VEHICLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.ExamplePlugin;
import io.roadcast.core.stage.Service;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The short form of the fault suite, on separate processes. {@link FaultBench} is the full one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {

    private static final Logger LOG = LoggerFactory.getLogger(FaultsIT.class);

    private static Deployment deployment;

    @BeforeAll
    static void startTwoOfEach() throws Exception {
        deployment =
                new Deployment("--roadcast.kafka.checkpoint-interval=1s", "--roadcast.plugins=" + ExamplePlugin.JAR);
        deployment.scale(2, Service.values());
    }

    @AfterAll
    static void stop() {
        deployment.close();
    }

    @Test
    @Order(1)
    void twoReplicasOfEachServiceShareTheWorkAndGiveTheLocalResults() throws Exception {
        new WatchedRun(deployment.api, 10).verify(deployment.topics);

        assertThat(deployment.replicas())
                .hasSize(8)
                .allSatisfy(replica -> assertThat(replica.intervalsComputed())
                        .as("intervals computed by a replica of %s", replica.service)
                        .isPositive());
    }

    @Test
    @Order(2)
    void aPluginGivesTheLocalResultsInTheServicesOwnJars(@TempDir Path folder) throws Exception {
        ExamplePlugin.assertSameResultOn(deployment.replicas(METRICS).get(0).address, folder);
    }

    /** In this order, each fault leaves the replicas that the next one needs. */
    @Test
    @Order(3)
    void aRunGivesTheLocalResultsAfterOneFaultUponAnother() throws Exception {
        Ordeal ordeal = new Ordeal(deployment, 120);
        for (Fault fault : List.of(
                Fault.killOneOfTwo(VEHICLE),
                Fault.killOneOfTwo(RADIO),
                Fault.killOneOfTwo(PROTOCOL),
                Fault.freezePastItsSession(METRICS),
                Fault.killOneOfTwo(METRICS),
                Fault.restartKafka(),
                Fault.restartPostgres(),
                Fault.missingUntilNamed(RADIO),
                Fault.addReplica(PROTOCOL))) {
            LOG.info("Next fault: {}", fault);
            ordeal.inflict(fault);
        }
        ordeal.finish();
    }
}
