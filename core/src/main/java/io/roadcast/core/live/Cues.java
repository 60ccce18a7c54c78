package io.roadcast.core.live;

import io.roadcast.core.message.Fixes;
import io.roadcast.core.message.Payload;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.core.stage.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What some stages of a run have been cued, and have yet to use. */
public final class Cues {

    private final Consumer<Cue.Hazard> injector;
    private final TreeMap<Integer, Cue.Hazard> hazards = new TreeMap<>();
    private final TreeMap<Long, List<Fix>> fixesByStep = new TreeMap<>();
    private long clearedSteps;

    /** @param injector adds a hazard to the stages' plan */
    public Cues(Consumer<Cue.Hazard> injector) {
        this.injector = injector;
    }

    public void accept(Cue cue) {
        if (cue.fromStep() > clearedSteps) {
            throw new IllegalStateException("the input for step " + clearedSteps + " is missing");
        }
        for (Cue.Hazard hazard : cue.hazards()) {
            if (hazards.putIfAbsent(hazard.number(), hazard) == null) {
                injector.accept(hazard);
            }
        }
        for (Fix fix : cue.fixes()) {
            if (fix.step() >= clearedSteps) {
                fixesByStep
                        .computeIfAbsent(fix.step(), step -> new ArrayList<>())
                        .add(fix);
            }
        }
        clearedSteps = Math.max(clearedSteps, cue.untilStep());
    }

    /** Only vehicles wait for cues. The others wait for them. */
    public boolean allow(StageDriver stage) {
        return stage.address().service() != Service.VEHICLE || stage.step() < clearedSteps;
    }

    /** What goes with a stage's next interval. */
    public Optional<Payload> inputFor(StageDriver stage) {
        return stage.address().service() == Service.VEHICLE && Wiring.isMoveInterval(stage.interval())
                ? Optional.ofNullable(fixesByStep.get(stage.step())).map(Fixes::new)
                : Optional.empty();
    }

    public void forgetBefore(long step) {
        fixesByStep.headMap(step).clear();
    }

    /** A cue that gives new {@code Cues} the state of these. */
    public Cue remainder() {
        return new Cue(
                0,
                clearedSteps,
                List.copyOf(hazards.values()),
                fixesByStep.values().stream().flatMap(List::stream).toList());
    }
}
