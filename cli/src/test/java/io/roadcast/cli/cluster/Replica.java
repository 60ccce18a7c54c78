package io.roadcast.cli.cluster;

import io.roadcast.core.stage.Service;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One process of a service. */
final class Replica {

    final Service service;
    final TestProcess process;
    final String address;

    Replica(Service service, List<String> arguments) throws IOException {
        int port = Loopback.freePort();
        List<String> all = new ArrayList<>(arguments);
        all.add("--server.port=" + port);
        this.service = service;
        process = TestProcess.service(nameOf(service), all);
        address = "http://" + Loopback.HOST + ":" + port;
    }

    static String nameOf(Service service) {
        return service.name().toLowerCase(Locale.ROOT) + "-service";
    }

    /** How many partitions it has. Throws unless it is ready. */
    int partitions() throws IOException, InterruptedException {
        process.checkAlive();
        new Http(address).get("/actuator/health/readiness");
        return (int) meter("roadcast_partitions");
    }

    /** How often its stages have advanced. */
    long intervalsComputed() throws IOException, InterruptedException {
        return (long) meter("roadcast_window_work_seconds_count");
    }

    private double meter(String name) throws IOException, InterruptedException {
        return new Http(address)
                .get("/actuator/prometheus")
                .lines()
                .filter(line -> line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(nameOf(service) + " has no meter " + name));
    }
}
