package io.roadcast.core.stage;

/** Makes one service's stages for one run. It holds what they share, and is safe for several threads. */
@FunctionalInterface
public interface StageFactory {

    Stage create(int zone);
}
