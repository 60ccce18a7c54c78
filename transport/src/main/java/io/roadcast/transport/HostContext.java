package io.roadcast.transport;

import io.roadcast.core.stage.Service;

/** What the partitions of one consumer thread work with. */
record HostContext(Service service, RunModels models, Outlet outlet, HostMeters meters) {}
