package io.roadcast.cli.cluster;

import io.roadcast.core.stage.Service;
import java.io.IOException;
import java.util.Locale;

/**
 * Something that goes wrong in a deployment.
 *
 * @param replicas how many the service has beforehand
 * @param blow returns once the fault has happened and whatever repair it gets has begun
 */
record Fault(String name, Service service, int replicas, Blow blow) {

    interface Blow {
        void strike(Deployment deployment, WatchedRun run) throws Exception;
    }

    static Fault killOneOfTwo(Service service) {
        return new Fault(
                "kill -9 of one " + Replica.nameOf(service) + " of two",
                service,
                2,
                (deployment, run) -> deployment.kill(deployment.newest(service)));
    }

    static Fault killAndRestartTheOnly(Service service) {
        return new Fault(
                "kill -9 of the only " + Replica.nameOf(service) + ", restarted", service, 1, (deployment, run) -> {
                    deployment.kill(deployment.newest(service));
                    deployment.add(service);
                });
    }

    /** Not for metrics-service, without which there is no API to ask. */
    static Fault missingUntilNamed(Service service) {
        return new Fault("no " + Replica.nameOf(service) + " until the run names it", service, 1, (deployment, run) -> {
            deployment.kill(deployment.newest(service));
            String word = service.name().toLowerCase(Locale.ROOT);
            Waiting.until(
                    "the run to wait for " + word,
                    () -> run.isMidRun() ? run.waitingFor() : word,
                    culprit -> culprit.startsWith(word));
            deployment.add(service);
        });
    }

    static Fault addReplica(Service service) {
        return new Fault("a second " + Replica.nameOf(service) + " joins", service, 1, (deployment, run) -> {
            Replica added = deployment.add(service);
            deployment.awaitSettled(service);
            awaitWork(added, run);
        });
    }

    /** It wakes to find that another has taken its partitions, gone on, and deleted the records that it was at. */
    static Fault freezePastItsSession(Service service) {
        return new Fault(
                "one " + Replica.nameOf(service) + " of two frozen, resumed", service, 2, (deployment, run) -> {
                    Replica frozen = deployment.newest(service);
                    Replica other = deployment.replicas(service).get(0);
                    frozen.process.signal("STOP");
                    Waiting.until("the other replica to take over", () -> other.partitions() == InputTopics.PARTITIONS);
                    run.awaitProgress();
                    run.awaitCheckpointsAndTrimming(deployment.topics);
                    frozen.process.signal("CONT");
                    deployment.awaitSettled(service);
                    awaitWork(frozen, run);
                });
    }

    static Fault restartKafka() {
        return new Fault(
                "Kafka restarted",
                Service.METRICS,
                1,
                (deployment, run) -> Infrastructure.shared()
                        .restartKafka(() -> Waiting.until(
                                "the run to stall",
                                () -> !run.isMidRun() || !run.waitingFor().isEmpty())));
    }

    static Fault restartPostgres() {
        return new Fault(
                "PostgreSQL restarted",
                Service.METRICS,
                1,
                (deployment, run) -> Infrastructure.shared()
                        .restartPostgres(
                                () -> Waiting.until("metrics-service to notice", () -> isRefused(deployment.api))));
    }

    private static boolean isRefused(Http api) throws InterruptedException {
        try {
            api.get("/api/v1/experiments");
            return false;
        } catch (IOException e) {
            return String.valueOf(e.getMessage()).startsWith("status 503");
        }
    }

    private static void awaitWork(Replica replica, WatchedRun run) throws Exception {
        long before = replica.intervalsComputed();
        Waiting.until("the replica to work", () -> replica.intervalsComputed() > before || !run.isMidRun());
    }

    @Override
    public String toString() {
        return name;
    }
}
