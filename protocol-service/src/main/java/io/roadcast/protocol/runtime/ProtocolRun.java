package io.roadcast.protocol.runtime;

import io.roadcast.api.Agent;
import io.roadcast.api.Protocol;
import io.roadcast.api.RoadMap;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import java.util.function.Supplier;

/** What the protocol stages of one run share. */
record ProtocolRun(RunPlan plan, Protocol protocol, Supplier<Agent> agents, RoadMap map, RandomStream random) {}
