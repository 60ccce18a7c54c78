package io.roadcast.cli.cluster;

import io.roadcast.core.stage.Service;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An installation whose services are separate processes. */
final class Deployment implements AutoCloseable {

    final InputTopics topics;

    /** Requests go to the oldest replica of metrics-service, which is the last that a fault picks. */
    final Http api = new Http(() -> replicas(Service.METRICS).get(0).address, "");

    private final List<String> arguments;
    private final List<Replica> replicas = new CopyOnWriteArrayList<>();

    Deployment(String... settings) {
        Installation installation = Infrastructure.shared().newInstallation();
        arguments = installation.arguments(settings);
        topics = new InputTopics(installation.bootstrapServers(), installation.prefix());
    }

    List<Replica> replicas() {
        return List.copyOf(replicas);
    }

    /** Oldest first. */
    List<Replica> replicas(Service service) {
        return replicas.stream().filter(replica -> replica.service == service).toList();
    }

    Replica newest(Service service) {
        List<Replica> all = replicas(service);
        return all.get(all.size() - 1);
    }

    /** Returns without waiting for it. */
    Replica add(Service service) throws IOException {
        Replica replica = new Replica(service, arguments);
        replicas.add(replica);
        return replica;
    }

    void kill(Replica replica) {
        replica.process.kill();
        replicas.remove(replica);
    }

    /** Starts replicas or stops them in good order, until each of these services has so many at work. */
    void scale(int count, Service... services) throws IOException, InterruptedException {
        for (Service service : services) {
            while (replicas(service).size() < count) {
                add(service);
            }
            while (replicas(service).size() > count) {
                Replica spare = newest(service);
                spare.process.terminate();
                replicas.remove(spare);
            }
        }
        for (Service service : services) {
            awaitSettled(service);
        }
    }

    /** Waits until a service's replicas share all its partitions. */
    void awaitSettled(Service service) {
        Waiting.until("the replicas of " + Replica.nameOf(service) + " to share its partitions", () -> {
            int total = 0;
            for (Replica replica : replicas(service)) {
                int own = replica.partitions();
                if (own == 0) {
                    return false;
                }
                total += own;
            }
            return total == InputTopics.PARTITIONS;
        });
    }

    @Override
    public void close() {
        replicas.forEach(this::kill);
        topics.close();
    }
}
