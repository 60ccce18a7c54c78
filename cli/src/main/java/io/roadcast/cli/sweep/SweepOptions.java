package io.roadcast.cli.sweep;

import picocli.CommandLine.Option;

/** The options that {@code sweep} and {@code reproduce} share. */
public final class SweepOptions {

    @Option(names = "--quick", description = "A first look: apply the changes in sweep.quick.")
    boolean quick;

    @Option(names = "--reuse", description = "Keep finished runs even if another build of Roadcast made them.")
    boolean reuse;

    public boolean quick() {
        return quick;
    }

    public boolean reuse() {
        return reuse;
    }
}
