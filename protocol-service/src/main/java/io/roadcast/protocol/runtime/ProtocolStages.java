package io.roadcast.protocol.runtime;

import io.roadcast.api.Message;
import io.roadcast.api.Protocol;
import io.roadcast.core.message.Frame;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.NetworkRoadMap;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;
import java.util.function.Function;

/** Protocol-service's part in one run. */
public final class ProtocolStages implements StageFactory {

    private final ProtocolRun run;

    public ProtocolStages(RunPlan plan, Protocol protocol) {
        run = new ProtocolRun(
                plan,
                protocol,
                protocol.configure(plan.scenario().protocol().settings()),
                new NetworkRoadMap(plan.network(), plan::roadSpots),
                new RandomStream(plan.scenario().seed(), "agent"));
    }

    /** Reads what the protocol's frames carry. For one thread at a time. */
    public Function<Frame, Message> messageReader() {
        MessageCodec codec = new MessageCodec(run.protocol());
        return frame -> codec.unpack(frame.content());
    }

    @Override
    public Stage create(int zone) {
        return new ProtocolStage(run, zone);
    }
}
