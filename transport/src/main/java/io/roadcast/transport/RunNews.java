package io.roadcast.transport;

import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.stage.Address;
import java.util.List;

/** What metrics-service's host passes to its {@link NewsSink}. After a crash, the same news may come again. */
public sealed interface RunNews {

    /** The {@link RunOrder#key()} of the run. */
    long run();

    /** A zone's results for a step. A zone's steps come in order, though a replay may go back to an earlier one. */
    record Report(long run, int zone, long step, ZoneReport report) implements RunNews {}

    /** The scenario with the defaults that only the real protocol can work out. It comes before zone 0's reports. */
    record Resolved(long run, String scenarioYaml) implements RunNews {}

    /** The run cannot go on, and the cause is for its user to read. */
    record Failure(long run, String cause) implements RunNews {}

    /** These stages have not advanced for some seconds. It is repeated every few seconds while that lasts. */
    record Stall(long run, List<Wait> waits) implements RunNews {}

    record Wait(Address stage, Address waitsFor) {}
}
