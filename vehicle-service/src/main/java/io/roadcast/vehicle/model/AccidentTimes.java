package io.roadcast.vehicle.model;

import io.roadcast.core.message.HazardMotions.Accident;
import io.roadcast.core.message.Motions;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import java.util.function.Consumer;

/** When one vehicle raises its alarms. They follow from the seed, so all that is kept here can be worked out again. */
final class AccidentTimes {

    private static final long NEVER = Long.MAX_VALUE;

    private final int specIndex;
    private final AccidentSpec accident;
    private final long endUs;
    private final RandomStream pauses;

    /** The first alarm that was not before the last step asked about. */
    private long number;

    private long atUs;

    AccidentTimes(RunPlan plan, int specIndex, long source, long sinceUs) {
        HazardSpec spec = plan.hazard(specIndex).spec();
        this.specIndex = specIndex;
        accident = spec.accident().orElseThrow();
        endUs = spec.endUs();
        pauses = new RandomStream(plan.scenario().seed(), "accident pause");
        double delay = new RandomStream(plan.scenario().seed(), "accident stagger").uniform(source, 0);
        atUs = Math.max(spec.startUs(), sinceUs) + (long) (delay * accident.staggerUs());
    }

    /** Reports the accidents that the vehicle has in the course of a leg. */
    void during(Motions legs, int row, String sourceName, Consumer<Accident> accidents) {
        long source = legs.id(row);
        while (atUs < legs.fromUs(row)) {
            atUs = after(source, number++, atUs);
        }
        long timeUs = atUs;
        for (long n = number; timeUs < Math.min(endUs, legs.untilUs(row)); n++) {
            // Negative, so that it is no vehicle's id.
            long id = RandomStream.combine(source, n) | Long.MIN_VALUE;
            String name = accident.every().isPresent() ? sourceName + "-" + (n + 1) : sourceName;
            accidents.accept(new Accident(id, name, specIndex, source, timeUs, legs.poseAt(row, timeUs)));
            timeUs = after(source, n, timeUs);
        }
    }

    private long after(long source, long n, long timeUs) {
        return accident.every()
                .map(pause -> timeUs
                        + pause.minUs()
                        + Math.round(pauses.uniform(source, n) * (pause.maxUs() - pause.minUs())))
                .orElse(NEVER);
    }
}
