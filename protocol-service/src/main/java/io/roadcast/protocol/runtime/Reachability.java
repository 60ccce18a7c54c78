package io.roadcast.protocol.runtime;

import io.roadcast.api.AccessCategory;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Pose;
import io.roadcast.core.message.Content;
import io.roadcast.core.message.Frame;
import io.roadcast.core.message.FramesHeard.Delivery;
import io.roadcast.core.message.WarningsHeard.Heard;
import io.roadcast.core.plan.Alert;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.AccidentSpec;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.space.MotionGrid;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Walks the reachability graph (Sun and Garcia-Molina, appendix A) as the run goes. Beside the protocol, and unknown to
 * it, every vehicle passes on all it knows in ideal frames, which take no airtime and are never lost or counted. Whom
 * these do not reach in time, no protocol could have.
 */
final class Reachability {

    /** A moving hazard has no known end, so news of one is followed for this long after it was sensed. */
    private static final long MOVING_HAZARD_HORIZON_US = 120_000_000;

    private final RunPlan plan;
    private final MeasureSpec.Reachability mode;

    Reachability(RunPlan plan) {
        this.plan = plan;
        mode = plan.scenario().measure().reachability();
    }

    /** Of the injected hazards, only those that have started are sure to be known here. */
    private long longestDeadlineUs(long nowUs) {
        Stream<HazardSpec> injected = plan.injections().all().stream()
                .map(injection -> injection.cast().spec())
                .filter(spec -> spec.startUs() <= nowUs);
        return Stream.concat(plan.scenario().hazards().stream(), injected)
                .flatMap(hazard -> hazard.accident().stream())
                .mapToLong(AccidentSpec::deadlineUs)
                .reduce(0, Math::max);
    }

    boolean isOn() {
        return mode != MeasureSpec.Reachability.OFF;
    }

    void sensed(OnBoardUnit unit, HazardReport report) {
        long untilUs = switch (report.kind()) {
            case SPEEDING, SLOW, EMERGENCY -> report.observedAtUs() + MOVING_HAZARD_HORIZON_US;
            case ACCIDENT -> report.observedAtUs() + longestDeadlineUs(report.observedAtUs());
            case REGIONAL -> report.region().orElseThrow().untilUs();
        };
        learn(unit, List.of(new Rumour(report.hazardId(), report.region().isPresent(), untilUs, false)));
    }

    /** What a receiver does with an ideal frame. */
    Consumer<OnBoardUnit> receiverOf(Delivery delivery) {
        List<Rumour> rumours = WireReader.parse(delivery.frame().content().bytes(), in -> in.readList(Rumour::read));
        return unit -> learn(unit, rumours);
    }

    /** Once a step, each vehicle tells all that are in range. */
    void takeTurn(OnBoardUnit unit) {
        unit.station().rumours().values().removeIf(rumour -> rumour.untilUs() < unit.nowUs());
        tell(unit, List.copyOf(unit.station().rumours().values()));
    }

    private void learn(OnBoardUnit unit, List<Rumour> rumours) {
        List<Rumour> news = new ArrayList<>(0);
        for (Rumour told : rumours) {
            Rumour known = unit.station().rumours().get(told.hazard());
            boolean firstHeard = told.heard() && (known == null || !known.heard());
            if (firstHeard) {
                long[] vehicle = {unit.id()};
                unit.scheduler()
                        .activity()
                        .warnings()
                        .add(new Heard(told.hazard(), unit.nowUs(), 0, 0, Frame.IDEAL, vehicle));
            }
            if (known == null) {
                news.add(told);
                unit.station().rumours().put(told.hazard(), told);
            } else if (firstHeard || told.untilUs() > known.untilUs()) {
                long untilUs = Math.max(known.untilUs(), told.untilUs());
                unit.station()
                        .rumours()
                        .put(
                                told.hazard(),
                                new Rumour(told.hazard(), told.regional(), untilUs, firstHeard || known.heard()));
            }
        }
        if (mode == MeasureSpec.Reachability.INSTANT && !news.isEmpty()) {
            tell(unit, news);
        }
    }

    private void tell(OnBoardUnit unit, List<Rumour> rumours) {
        List<Rumour> told = rumours.stream()
                .filter(rumour ->
                        !rumour.regional() || mayPassOn(plan.alerts().get(Alert.indexOf(rumour.hazard())), unit.pose()))
                .map(rumour -> new Rumour(rumour.hazard(), rumour.regional(), rumour.untilUs(), true))
                .toList();
        if (!told.isEmpty()) {
            Content content = Content.of(WireWriter.bytesOf(out -> out.writeList(told, Rumour::write)));
            unit.transmit(new Frame(
                    unit.id(), unit.station().idealFramesSent++, Frame.IDEAL, 0, AccessCategory.LEGACY, 0, content));
        }
    }

    private static boolean mayPassOn(Alert alert, Pose pose) {
        double distanceM =
                alert.ruler().toM(pose.position().xM(), pose.position().yM(), pose.headingDeg());
        return distanceM <= alert.region().operatingRadiusM() + MotionGrid.EDGE_TOLERANCE_M;
    }
}
